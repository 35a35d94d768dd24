// Gathers all that an animation shows by replaying the run. What is on screen stays as it is.

import { type Shot, shotsOf } from '../../features/animation/shots';
import { planStoryboard, type Storyboard } from '../../features/animation/storyboard';
import type { Stretch } from '../../features/animation/stretches';
import { asStaged, moveOf, type Neighbours } from '../../features/pictures/neighbourhood';
import { askReplay } from '../../features/pictures/replayer';
import type { Frame, Goal } from '../../run/frame';
import { verdictOf } from '../../session/verdict';
import { missingDetail } from '../curves/close-ups';
import { type ClipCurves, curvesAt } from './clip-curves';
import type { Screen } from './screen';

const SLICE_MS = 30;
/** Li & Lim's algorithm builds three solutions before it searches. */
const MOST_CONSTRUCTIONS = 3;

export interface Clip {
  readonly screen: Screen;
  readonly storyboard: Storyboard;
  readonly shots: readonly Shot[];
  readonly curves: ClipCurves;
  /** By shot, if the neighbourhood is in the picture. Null where some request has no route. */
  readonly neighbours: readonly (Neighbours | null)[];
}

type Ask = <Answer>(slice: Parameters<typeof askReplay<Answer>>[1]) => Promise<Answer>;

export const storyboardOf = ({ run, pictures }: Screen, stretch: Stretch, seconds: number): Storyboard =>
  planStoryboard(stretch, seconds, run.built, pictures.includes('neighbourhood'));

async function surveyOf(ask: Ask, { frame, moment }: Shot, later?: Shot): Promise<Neighbours | null> {
  const { instance, solution, isSketch } = moment;
  if (isSketch || !verdictOf(instance, solution).feasible) return null;
  const survey = await ask(async (api) => {
    // The tabu set is that of the moment.
    const { arrived } = await api.advance({ to: 'tick', tick: frame.tick }, SLICE_MS);
    return arrived ? api.surveyMoves(solution) : null;
  });
  const event = later?.step === frame.step + 1 ? later.moment.event : null;
  return {
    ...asStaged(survey),
    frame,
    solution,
    next: event?.change?.made ? moveOf(event, solution, frame) : undefined,
  };
}

async function recordCurves(ask: Ask, screen: Screen, stretch: Stretch, last: Frame): Promise<ClipCurves> {
  const { span, built } = screen.run;
  const coarse = { stretch, span, isInLesson: screen.isInLesson, last, closeUps: [], opening: null };
  if (!screen.pictures.includes('curves') || last.step === 0) return coarse;
  const between = (from: number, to: number) => ask((api) => api.curvesBetween(from, to, SLICE_MS));
  const openingEnd = Math.min(last.step, MOST_CONSTRUCTIONS * built + 1);
  const curves = { ...coarse, opening: stretch.from < openingEnd && built > 0 ? await between(0, openingEnd) : null };
  const view = curvesAt(curves, last, last.step);
  const wanted = missingDetail(view.range, { from: 0, to: view.frame.curves.steps }, view.curves.width);
  return wanted ? { ...curves, closeUps: [await between(wanted.from, wanted.to)] } : curves;
}

/** Tells `onProgress` the share that is done. Rejects once `signal` is aborted. */
export async function recordClip(
  screen: Screen,
  stretch: Stretch,
  seconds: number,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Clip> {
  const ask: Ask = async (slice) => {
    const answer = await askReplay(signal, slice, screen);
    if (answer === null || signal.aborted) throw signal.reason;
    return answer;
  };
  const storyboard = storyboardOf(screen, stretch, seconds);
  const hasSurveys = screen.pictures.includes('neighbourhood');
  const replayShare = hasSurveys ? 0.5 : 1;

  const reach = (goal: Goal) =>
    ask(async (api) => {
      const { arrived, frame, step } = await api.advance(goal, SLICE_MS);
      onProgress((replayShare * step) / Math.max(1, stretch.to));
      return arrived ? frame : null;
    });
  const frames: Frame[] = [];
  for (const { goal, step } of storyboard.cues) {
    // The way to a step starts at a checkpoint, but the way to the end would start here.
    if (goal.to === 'end') await reach({ to: 'step', step });
    frames.push(await reach(goal));
  }
  const shots = shotsOf(storyboard, frames, screen, stretch.sketch);

  const neighbours: (Neighbours | null)[] = [];
  for (const [index, shot] of hasSurveys ? shots.entries() : []) {
    neighbours.push(await surveyOf(ask, shot, shots[index + 1]));
    onProgress(replayShare + ((1 - replayShare) * (index + 1)) / shots.length);
  }

  const curves = await recordCurves(ask, screen, stretch, frames[frames.length - 1]);
  return { screen, storyboard, shots, neighbours, curves };
}
