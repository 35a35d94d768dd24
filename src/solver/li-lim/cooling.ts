// How T falls with each accepted move. Every schedule reaches a tenth of T₀ after the same number of moves, which δ sets.
import { acceptanceProbability, negativeLog } from '../acceptance';
import type { Option } from '../parameters';

interface CoolingSchedule extends Option {
  /** For its line of pseudocode. */
  readonly formula: string;
  /** From T rather than from a count of moves, so that T never jumps at a change mid-run. Here T > 0 and δ < 1. */
  next(temperature: number, t0: number, delta: number): number;
}

/** The n at which δⁿ is a tenth. */
const movesToATenth = (delta: number) => Math.LN10 / negativeLog(delta);
const logOfOnePlus = (x: number) => negativeLog(1 / (1 + x));

const SAME_PACE = { delta: 'T falls to a tenth of T₀ in as many moves as if each multiplied it by δ.' };

export const COOLING = {
  geometric: {
    label: 'Geometric cooling',
    help: 'T falls by the same share with each accepted move.',
    formula: 'T ← δ·T',
    next: (temperature, _, delta) => temperature * delta,
  },
  linear: {
    label: 'Linear cooling',
    help: 'T falls by the same amount with each accepted move, until it is 0.',
    helpFor: SAME_PACE,
    formula: 'T ← T − constant',
    next: (temperature, t0, delta) => Math.max(0, temperature - (0.9 * t0) / movesToATenth(delta)),
  },
  logarithmic: {
    label: 'Logarithmic cooling',
    help: 'T falls fast at first, and then ever more slowly: after n accepted moves it is T₀ / (1 + c·ln(1 + n)), where δ sets c.',
    helpFor: SAME_PACE,
    formula: 'T ~ 1/ln n',
    next(temperature, t0, delta) {
      const c = 9 / logOfOnePlus(movesToATenth(delta));
      const logOfCount = (t0 / temperature - 1) / c;
      // ln(2 + n) = ln(1 + n) + ln(1 + 1/(1 + n)), and 1/(1 + n) = e^−ln(1 + n).
      return t0 / (1 + c * (logOfCount + logOfOnePlus(acceptanceProbability(logOfCount, 1))));
    },
  },
} satisfies Record<string, CoolingSchedule>;

export type CoolingName = keyof typeof COOLING;

/** T after one more accepted move. */
export function cooled(name: CoolingName, temperature: number, t0: number, delta: number): number {
  return temperature === 0 || delta === 1 ? temperature : COOLING[name].next(temperature, t0, delta);
}
