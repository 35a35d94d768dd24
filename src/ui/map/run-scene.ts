import { brokenRules } from '../../model/broken-rules';
import { withRoutes } from '../../model/edits';
import type { MomentShown } from '../../session/moment-shown';
import type { Scene } from './scene';

/** A moment of a run as a map's scene. With `side`, it is one of two maps that show the move before and after. */
export function sceneOf(moment: MomentShown, side?: Scene['side']): Scene {
  const { instance, solution, change, requests, transitionMs, isSketch, hidesOutcome } = moment;
  const doubtful = isSketch ? solution : change?.made === false ? change.after : [];
  const scene = { solution, transitionMs, lifted: requests, change, side };
  if (side === 'before' && change?.made) {
    const emptied = change.after.map(({ vehicle }) => ({ vehicle, stops: [] }));
    return { ...scene, solution: withRoutes(solution, [...emptied, ...change.before]), transitionMs: 0 };
  }
  return { ...scene, brokenRules: hidesOutcome ? [] : doubtful.flatMap(({ stops }) => brokenRules(instance, stops)) };
}
