import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useEditor } from '../../features/editor/store';
import { lessonAddress } from '../../features/lessons/paging';
import { useLesson } from '../../features/lessons/store';
import type { RunLink } from '../../features/share/make-share';
import { fullAddress, holdStill, linkToRun, saveRunFile } from '../../features/share/make-share';
import { counted, plain } from '../../model/wording';
import { useNavigation } from '../../session/navigation';
import { useSession } from '../../session/store';
import { useAlgorithm, usePlayer } from '../../session/watch';
import { Dialog } from '../common/Dialog';
import { CopyField } from './CopyField';
import './share.css';

const LOCAL_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

export default function ShareDialog({ onClose }: { readonly onClose: () => void }) {
  const [made, setMade] = useState<{ link: RunLink | null } | null>(null);
  const lessonId = useLesson((state) => state.lesson?.id);
  const page = useLesson((state) => state.index);
  const isEditing = useEditor((state) => state.draft !== null);
  const hasRoutes = usePlayer(({ frame }) => Boolean(frame?.tick));
  useEffect(() => {
    holdStill()
      .then(linkToRun)
      .then(
        (link) => setMade({ link }),
        () => setMade({ link: null }),
      );
  }, []);
  return (
    <Dialog title="Share" width={38} onClose={onClose}>
      {isEditing && (
        <p>
          <strong>The draft in the editor is not shared.</strong> To share it, press Use this instance first. This is
          the run from before the editor opened:
        </p>
      )}
      <Contents />
      {!made && <p className="muted">Making the link…</p>}
      {made?.link && <CopyField label="Link to this moment" text={made.link.address} action="Copy link" primary />}
      {made?.link && hasRoutes && !made.link.hasRoutes && (
        <p>The routes do not fit in the link, which finds them again by repeating the run. The file holds them too.</p>
      )}
      {made && !made.link && (
        <p>This is too large for a link. Send it as a file: dropped on PDPTW Lab, it opens on the same picture.</p>
      )}
      {lessonId && (
        <CopyField
          label="This page of the lesson"
          text={fullAddress(lessonAddress(lessonId, page))}
          action="Copy address"
        />
      )}
      <div className="share-foot">
        <p className="small muted">
          Nothing is uploaded.{' '}
          {LOCAL_HOSTS.includes(location.hostname) &&
            made?.link &&
            'This address is your own computer’s, so send others the file instead.'}
        </p>
        <button
          type="button"
          className={made && !made.link ? 'button primary' : 'button'}
          disabled={!made}
          onClick={saveRunFile}
        >
          <Download />
          Save as a file
        </button>
      </div>
    </Dialog>
  );
}

function Contents() {
  const { name, source } = useSession((state) => state.open);
  const algorithm = useAlgorithm();
  const { settings, changes } = usePlayer((state) => state.script);
  const frame = usePlayer((state) => state.frame);
  const view = useNavigation((state) => state.view);
  const rows = {
    Instance: source.kind === 'file' ? `${name}, with its data` : name,
    Search: `${algorithm.label}, seed ${settings.seed}${changes.length > 0 ? `, ${counted(changes.length, 'change')} on the way` : ''}`,
    Moment: frame?.tick ? `${frame.ending ? 'The end, at step' : 'Step'} ${plain(frame.step)}` : 'The start',
    View: {
      watch: 'Watch',
      inspect: 'Inspect, with any opened and edited solutions',
      experiment: 'Experiment, without its plan and results',
      'by-hand': 'By hand, without your plan',
    }[view],
  };
  return (
    <dl className="share-contents">
      {Object.entries(rows).map(([term, value]) => (
        <div key={term}>
          <dt className="muted">{term}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
