import type { Player } from '../../session/player/player';
import { FASTEST_ANIMATED, type PlayerState } from '../../session/player/player-state';
import type { Scene, SceneSource } from './scene';

const STEP_TRANSITION_MS = 700;
const SHORTEST_TRANSITION_MS = 140;
/** In moves a second. Faster than this, dimming the rest of the map would flicker. */
const FASTEST_DIMMED = 2;
const NO_ROUTES = [] as const;

export function sceneOf(
  { frame, pace, status }: Pick<PlayerState, 'frame' | 'pace' | 'status'>,
  shown: 'current' | 'best',
): Scene {
  const transitionMs =
    pace > FASTEST_ANIMATED ? 0 : Math.min(STEP_TRANSITION_MS, Math.max(SHORTEST_TRANSITION_MS, 1500 / pace));
  if (!frame) return { solution: NO_ROUTES, transitionMs: 0 };
  if (shown === 'best' && frame.best) return { solution: frame.best, transitionMs };
  const movesPerSecond = status === 'Running' ? pace : 0;
  return {
    solution: frame.current,
    transitionMs,
    lifted: movesPerSecond <= FASTEST_ANIMATED ? frame.event?.requests : undefined,
    change: movesPerSecond <= FASTEST_DIMMED ? frame.event?.change : undefined,
  };
}

interface Choice {
  getState(): { readonly shown: 'current' | 'best' };
  subscribe(listener: () => void): () => void;
}

/** A player's moment as a map's scene. `choice` says which of its solutions to show. */
export function runScene({ store }: Player, choice: Choice): SceneSource {
  return {
    getState: () => sceneOf(store.getState(), choice.getState().shown),
    subscribe(listener) {
      const subscriptions = [store.subscribe(listener), choice.subscribe(listener)];
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}
