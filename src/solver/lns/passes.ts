// A pass is one cooling. A distance phase is a single pass, or with regions: a thaw of all routes, many short thaws of
// regions, and a polish. Before a slow pass, which takes the rest of the budget, the others are brief.
import { drawRegion } from './region';
import type { SearchState } from './state';

/** The shares of the phase at which the thaw of all routes ends, and the polish begins. */
const REGIONS_FROM = 0.45;
const POLISH_FROM = 0.9;
/** A later one would have no time to cool. */
const LAST_REGION_FROM = 0.89;
/** A region of n requests thaws for this share of the iterations that an annealing of n requests takes. */
const REGION_LENGTH = 0.06;
/** The most that a brief pass takes of the budget that is left. */
const BRIEF_SHARE = 0.03;

export interface Pass {
  readonly kind: 'only' | 'brief' | 'slow' | 'whole' | 'region' | 'polish';
  /** The shares of the phase between which it cools, unless its own iterations end first. */
  readonly from: number;
  readonly to: number;
  readonly firstIteration: number;
}

export const ONLY_PASS: Pass = { kind: 'only', from: 0, to: 1, firstIteration: 0 };

/** From 0 to 1. A distance phase has its own length, but hurries if the budget would end first. */
export function phaseDone({ loops, budget, settings, problem, pass }: SearchState): number {
  const length = settings.annealing * problem.requests.length * problem.requests.length;
  const ofBudget = (budget.used - loops.startUsed) / (1 - loops.startUsed);
  const ofLength = pass.kind === 'slow' ? 0 : (loops.iteration - loops.startIteration) / length;
  return Math.min(1, Math.max(ofLength, (ofBudget || 0) / (pass.kind === 'brief' ? BRIEF_SHARE : 1)));
}

/** How far the pass has come, from 0 to 1. */
export function cooled(state: SearchState): number {
  const { pass, region, loops, settings } = state;
  const share = Math.min(1, Math.max(0, phaseDone(state) - pass.from) / (pass.to - pass.from));
  if (pass.kind !== 'region') return share;
  if (!region) return 1;
  const length = REGION_LENGTH * settings.annealing * region.requests.length * region.requests.length;
  return Math.min(1, Math.max(share, (loops.iteration - pass.firstIteration) / length));
}

export function beginFirstPass(state: SearchState): void {
  const { regions, thaw, slowCooling, fleetShare } = state.settings;
  if (regions && thaw && state.isLargePlane) begin(state, 'whole', REGIONS_FROM);
  else if (slowCooling && state.isLarge && !state.problem.metric)
    begin(state, state.budget.used < fleetShare ? 'brief' : 'slow', 1);
  else begin(state, 'only', 1);
}

/** The draft must be the best solution. */
export function beginNextPass(state: SearchState): void {
  if (phaseDone(state) < LAST_REGION_FROM) begin(state, 'region', POLISH_FROM);
  else begin(state, 'polish', 1);
}

function begin(state: SearchState, kind: Pass['kind'], to: number): void {
  const { loops } = state;
  state.pass = { kind, from: phaseDone(state), to, firstIteration: loops.iteration };
  state.region = kind === 'region' ? drawRegion(state) : null;
  loops.mayWait = kind !== 'polish';
  state.absences.counts.fill(0);
}
