import { useLibrary } from '../../features/library/store';
import { Boundary } from '../common/Boundary';
import { lazyPanel } from '../common/lazy';
import { AmongNotices } from '../common/NoticePlace';
import { JobProgress } from './JobProgress';

const LibraryDialog = lazyPanel(() => import('./LibraryDialog'));
const TableDialog = lazyPanel(() => import('./TableDialog'));
const SolomonDialog = lazyPanel(() => import('./SolomonDialog'));

/** Whichever dialog is called for. A dialog shows a job's progress itself, as it covers the page. */
export function InstanceDialogs() {
  const dialog = useLibrary((state) => state.dialog);
  if (!dialog)
    return (
      <AmongNotices>
        <JobProgress className="notice" />
      </AmongNotices>
    );
  return (
    <section className="floating" aria-label="Instances">
      <Boundary key={dialog.kind} name="The dialog">
        {dialog.kind === 'library' && <LibraryDialog />}
        {dialog.kind === 'table' && (
          <TableDialog key={dialog.previewed.candidate.file.path} previewed={dialog.previewed} />
        )}
        {dialog.kind === 'solomon' && <SolomonDialog candidate={dialog.candidate} />}
      </Boundary>
    </section>
  );
}
