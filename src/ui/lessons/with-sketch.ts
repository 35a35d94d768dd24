import { useLesson } from '../../features/lessons/store';
import type { Scene, SceneSource } from '../map/scene';

const TRANSITION_MS = 500;

/** The run's scene, unless a lesson's page has a route of its own to show. */
export function withSketch(run: SceneSource): SceneSource {
  let sketched: Scene | undefined;
  return {
    getState() {
      const { sketch } = useLesson.getState();
      if (!sketch) return run.getState();
      if (sketched?.solution[0].stops !== sketch)
        sketched = { solution: [{ vehicle: 0, stops: sketch }], transitionMs: TRANSITION_MS };
      return sketched;
    },
    subscribe(listener) {
      const [leaveRun, leaveLesson] = [run.subscribe(listener), useLesson.subscribe(listener)];
      return () => {
        leaveRun();
        leaveLesson();
      };
    },
  };
}
