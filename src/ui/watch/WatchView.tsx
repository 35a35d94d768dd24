import { useLesson } from '../../features/lessons/store';
import { awaitsReplay } from '../../run/frame';
import { useDisplay } from '../../session/display';
import { player, usePlayer, useWatch } from '../../session/watch';
import { Charts } from '../charts/Charts';
import { Boundary } from '../common/Boundary';
import { lazyPanel } from '../common/lazy';
import { Segmented } from '../common/Segmented';
import { ExplanationPanel } from '../explanation/ExplanationPanel';
import { useLessonKeys } from '../lessons/use-lesson-keys';
import { withSketch } from '../lessons/with-sketch';
import { RouteMap } from '../map/RouteMap';
import { runScene } from '../map/run-scene';
import { ParameterPanel } from '../parameters/ParameterPanel';
import { Transport } from '../playback/Transport';
import { MissingCurves } from './MissingCurves';
import { useWatchKeys } from './use-watch-keys';
import './watch.css';

const LessonCard = lazyPanel(() => import('../lessons/LessonCard'));

const scene = withSketch(runScene(player, useWatch));

const SHOWN = [
  { value: 'current', label: 'Current' },
  { value: 'best', label: 'Best' },
] as const;

export function WatchView() {
  const instance = usePlayer((state) => state.instance);
  const shown = useWatch((state) => state.shown);
  const hidden = useDisplay((state) => state.hidden);
  const inLesson = useLesson((state) => state.lesson !== null);
  const lacksCurves = usePlayer(({ frame }) => awaitsReplay(frame));
  useWatchKeys();
  useLessonKeys(inLesson);
  const choice = (
    <Segmented
      label="Solution shown"
      options={SHOWN}
      value={shown}
      onChange={(next) => useWatch.setState({ shown: next })}
    />
  );
  return (
    <div className="watch">
      {inLesson && (
        <div className="watch-left watch-lesson">
          <Boundary name="The lesson">
            <LessonCard />
          </Boundary>
        </div>
      )}
      {!inLesson && !hidden.includes('parameters') && (
        <div className="watch-left">
          <Boundary name="The parameters">
            <ParameterPanel />
          </Boundary>
        </div>
      )}
      <div className="watch-map">
        <Boundary name="The map">
          <RouteMap instance={instance} source={scene} corner={choice} />
        </Boundary>
      </div>
      <div className="watch-bottom">
        <Transport />
        {!hidden.includes('charts') && (
          <Boundary name="The charts">{lacksCurves ? <MissingCurves /> : <Charts />}</Boundary>
        )}
      </div>
      {!hidden.includes('explanation') && (
        <div className="watch-right">
          <ExplanationPanel />
        </div>
      )}
    </div>
  );
}
