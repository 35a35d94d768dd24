import { useSyncExternalStore } from 'react';
import { isAnswerDue, useLesson, useLessonEditor } from '../../features/lessons/store';
import { useDisplay } from '../../session/display';
import { usePictures } from '../../session/pictures';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { CaveatNote } from '../caveats/CaveatNote';
import { Boundary } from '../common/Boundary';
import { lazyPanel } from '../common/lazy';
import { NoticePlace } from '../common/NoticePlace';
import { ExplanationPanel } from '../explanation/ExplanationPanel';
import { playInLesson, useLessonKeys } from '../lessons/use-lesson-keys';
import { ParameterPanel } from '../parameters/ParameterPanel';
import { Transport } from '../playback/Transport';
import { StageAndDock } from './StageAndDock';
import { useWatchKeys } from './use-watch-keys';
import './watch.css';

const LessonCard = lazyPanel(() => import('../lessons/LessonCard'));
const LessonEditor = lazyPanel(() => import('../lesson-editor/LessonEditor'));

/** As in the styles. */
const SMALL_SCREEN = '(max-width: 860px), (max-height: 480px)';

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export function WatchView() {
  const pageScrolls = useSyncExternalStore(onResize, () => matchMedia(SMALL_SCREEN).matches);
  const hidden = useDisplay((state) => state.hidden);
  const inLesson = useLesson((state) => state.lesson !== null);
  const isWriting = useLessonEditor((state) => state.edited !== null);
  const hasCard = inLesson || isWriting;
  const staging = usePictures((state) => state.staging);
  useDisplay((state) => state.presenting);
  const isLocked = useLesson((state) => isAnswerDue(state));
  const open = useSession((state) => state.open);
  const showsBest = staging ? staging.panels.includes('best') : !hidden.includes('explanation');
  useWatchKeys();
  useLessonKeys(inLesson, staging, isLocked);
  return (
    <div className="watch">
      {hasCard && (
        <div className="watch-left watch-lesson">
          <Boundary name="The lesson">{inLesson ? <LessonCard /> : <LessonEditor />}</Boundary>
        </div>
      )}
      {!hasCard && !hidden.includes('parameters') && (
        <div className="watch-left">
          <Boundary name="The parameters">
            <ParameterPanel />
          </Boundary>
        </div>
      )}
      <StageAndDock inLesson={hasCard} />
      <div className="watch-bottom">
        {/* Above the playback, whose buttons must not move while they are pressed again and again. */}
        {!pageScrolls && <NoticePlace of="view" />}
        {!showsBest && <CaveatNote subjects={[open]} />}
        <Transport
          onPlay={staging ? playInLesson : () => player.play()}
          isLocked={Boolean(staging?.sketch) || isLocked}
        />
      </div>
      {(staging ? staging.panels.length > 0 : !hidden.includes('explanation')) && (
        <div className="watch-right">
          <ExplanationPanel only={staging?.panels} />
        </div>
      )}
    </div>
  );
}
