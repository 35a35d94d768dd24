import type { PlayerState } from '../../session/player/player-state';

const SHORTEST_AXIS = 100;
const STAGES = [1, 1.5, 2, 3, 4, 5, 7, 10];
/** How much of an old future is kept in view, as a multiple of the live run. */
const GHOST_REACH = 4;

/** The last step on the x axis. It grows in stages, so that the curves stand still in between. */
export function axisEnd({ frame, ghosts, lastStep }: Pick<PlayerState, 'frame' | 'ghosts' | 'lastStep'>): number {
  const live = frame?.curves.steps ?? 0;
  const ghost = Math.min(GHOST_REACH * live, Math.max(0, ...ghosts.map(({ curves }) => curves.steps)));
  if (lastStep !== null) return Math.max(1, lastStep, ghost);
  const needed = Math.max(SHORTEST_AXIS, live, ghost);
  const decade = 10 ** Math.floor(Math.log10(needed));
  return decade * (STAGES.find((stage) => stage * decade >= needed) ?? 10);
}
