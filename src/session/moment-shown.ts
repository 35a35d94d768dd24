// The one moment that all of Watch's pictures show.

import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import type { ExplainedEvent } from '../run/frame';
import type { RouteChange } from '../solver/events';
import { usePictures } from './pictures';
import type { PlayerState } from './player/player-state';
import { FASTEST_ANIMATED } from './player/player-state';
import { useProofs } from './proofs';
import { player, useWatch } from './watch';

const STEP_TRANSITION_MS = 700;
const SHORTEST_TRANSITION_MS = 140;
/** In moves a second. Faster than this, marking each move would flicker. */
export const FASTEST_MARKED = 2;
const NO_ROUTES: Solution = [];

export interface MomentShown {
  readonly instance: Instance;
  readonly solution: Solution;
  /** The step's event, while it belongs to this solution and there is time to read it. */
  readonly event: ExplainedEvent | null;
  /** The move to mark: the event's, or one that the user points at. */
  readonly change?: RouteChange;
  readonly requests: readonly number[];
  /** How long the change from the picture before takes; 0 for a cut. */
  readonly transitionMs: number;
  readonly isFast: boolean;
  /** The search has yet to put these routes right, so any late stops are marked. */
  readonly mayBeLate?: boolean;
  /** The solution is a lesson's own route, and `hidesOutcome` while the reader is still to say what it breaks. */
  readonly isSketch?: boolean;
  readonly hidesOutcome?: boolean;
}

/** How long a move takes to draw, at so many moves a second. */
export const transitionMsAt = (pace: number): number =>
  pace > FASTEST_ANIMATED ? 0 : Math.min(STEP_TRANSITION_MS, Math.max(SHORTEST_TRANSITION_MS, 1500 / pace));

export function momentOf(
  { instance, frame, pace, status }: Pick<PlayerState, 'instance' | 'frame' | 'pace' | 'status'>,
  shown: 'current' | 'best',
): MomentShown {
  const speed = status === 'Running' ? pace : 0;
  const isBest = shown === 'best' && Boolean(frame?.best);
  const event = isBest ? null : (frame?.event ?? null);
  const isFast = speed > FASTEST_MARKED;
  return {
    instance,
    solution: (isBest ? frame?.best : frame?.current) ?? NO_ROUTES,
    event: isFast ? null : event,
    change: isFast ? undefined : (event?.change ?? event?.highlight),
    requests: (speed <= FASTEST_ANIMATED && event?.requests) || [],
    transitionMs: frame ? transitionMsAt(pace) : 0,
    isFast,
    mayBeLate: !isBest && !isFast && frame?.complete === false,
  };
}

const sketches = new WeakMap<readonly number[], Solution>();

/** The run's moment, as a lesson's page or a preview alters it. */
export function momentShown(): MomentShown {
  const { preview, staging } = usePictures.getState();
  const moment = momentOf(player.state, useWatch.getState().shown);
  const unmarked = { ...moment, event: null, change: undefined, requests: [] };
  if (staging?.sketch) {
    const solution = sketches.get(staging.sketch) ?? [{ vehicle: 0, stops: staging.sketch }];
    sketches.set(staging.sketch, solution);
    return { ...unmarked, solution, transitionMs: STEP_TRANSITION_MS, isSketch: true, hidesOutcome: staging.isAsking };
  }
  return { ...(staging?.isAsking ? unmarked : moment), ...preview };
}

/** Tells whenever the moment shown may have changed. */
export const momentSource = {
  subscribe(listener: () => void): () => void {
    const subscriptions = [player.store, useWatch, usePictures, useProofs].map((store) => store.subscribe(listener));
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  },
};
