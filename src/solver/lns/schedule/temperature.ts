// How the temperature falls in each kind of pass. `share` is how far the pass has come.
import type { LnsSettings } from '../settings';

const BITS = 16;
/** From this share of a hot restart or a slow pass on, it cools by a further ratio. */
const QUENCH_FROM = 0.9;
const QUENCH_RATIO = 0.1;

/** A pass cools between these multiples of T₀ and T₁. */
interface Range {
  readonly start: number;
  readonly end: number;
}

/** A figure at the start of a pass, and the factor by which it changes until the end. */
type Ramp = readonly [start: number, factor: number];

/** A pass so hot, and in which waiting is so cheap, that the routes form anew. The setting calls it a thaw. */
export interface HotRestart extends Range {
  /** In mean legs: what a waiting request costs, and what each of its absences adds. */
  readonly penalty: Ramp;
  readonly perAbsence: Ramp;
  /** The size of a ruin, against the usual. */
  readonly ruin: Ramp;
}

export const HOT_RESTARTS = {
  /** It begins with so low a penalty that many requests wait, and the routes can re-form around the rest. */
  only: { start: 3, end: 5, penalty: [4, 1], perAbsence: [0.003, 2 / 0.003], ruin: [1, 1] },
  /** A polish follows these two, so they stay hotter. A region has less time to draw its requests back in. */
  whole: { start: 4, end: 12, penalty: [8, 3], perAbsence: [0.004, 100], ruin: [1.1, 0.4] },
  region: { start: 2.5, end: 15, penalty: [12, 2], perAbsence: [0.007, 50], ruin: [1.1, 0.5] },
} satisfies Record<string, HotRestart>;

/** A slow pass stays where a city's routes take their shape. Routes that may run late stay supple when colder. */
export const SLOW: Range = { start: 0.2, end: 3.3 };
export const SLOW_IF_LATE: Range = { start: 0.2, end: 2.8 };

export function coolSteadily(settings: LnsSettings, meanLeg: number, ofStartHeat: number, share: number): number {
  const start = settings.startHeat * ofStartHeat;
  return meanLeg * start * power(Math.min(1, settings.endHeat / start), share);
}

/** Routes take their shape while it is hot, so this stays hot for longer and is quenched at the end. */
export function coolAndQuench(settings: LnsSettings, meanLeg: number, range: Range, share: number): number {
  const start = range.start * settings.startHeat;
  const ratio = Math.min(1, (range.end * settings.endHeat) / start);
  const quenched = power(QUENCH_RATIO, Math.max(0, (share - QUENCH_FROM) / (1 - QUENCH_FROM)));
  return meanLeg * start * power(ratio, Math.min(1, share / QUENCH_FROM)) * quenched;
}

export const along = ([start, factor]: Ramp, share: number): number =>
  factor === 1 ? start : start * power(factor, share);

/** ratio^share for a share from 0 to 1, by square roots, because `Math.pow` differs between engines. */
function power(ratio: number, share: number): number {
  let result = 1;
  let root = ratio;
  let rest = share;
  for (let bit = 0; bit <= BITS; bit++) {
    if (rest >= 1) {
      result *= root;
      rest -= 1;
    }
    rest *= 2;
    root = Math.sqrt(root);
  }
  return result;
}
