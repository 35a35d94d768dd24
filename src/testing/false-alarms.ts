import { type Comparison, compareSettings } from '../experiments/comparison';
import { addedSeeds } from '../experiments/definition';
import type { Measured } from '../experiments/results';
import { mean } from '../experiments/statistics';
import { createRandom, type Random } from '../solver/random';

export type Draw = (random: Random) => Measured;

/** Results as searches give them, noisy enough that chance differences exceed the margins. */
export const SHAPES: Record<string, Draw> = {
  'one fleet': (random) => ({ excess: 9, cost: 1000 + 200 * random.next() }),
  'two fleets': (random) => ({ excess: 9 + Number(random.next() < 0.5), cost: 1000 + 100 * random.next() }),
  'mostly the optimum': (random) => ({ excess: 9, cost: random.next() < 0.7 ? 1000 : 1100 }),
  'a long tail': (random) => ({ excess: 9 + Number(random.next() < 0.1), cost: 1000 + 500 * random.next() ** 6 }),
};

export interface Simulation {
  readonly draw: Draw;
  readonly settings: number;
  readonly seeds: number;
  readonly instances?: number;
  /** Seeds are added before each further look, as the page does. */
  readonly looks?: number;
  readonly isAblation?: boolean;
}

/** The share of experiments in which some comparison, at any look, has one of these findings. */
function rateOf(findings: readonly Comparison['finding'][], simulation: Simulation, trials: number, rival?: Draw) {
  const { draw, settings, seeds, instances = 1, looks = 1, isAblation = false } = simulation;
  const random = createRandom(2001);
  const seedsAt = [seeds];
  for (let look = 1; look < looks; look++) seedsAt.push(seedsAt[look - 1] + addedSeeds(seedsAt[look - 1]));
  const isFound = () => {
    const all = Array.from({ length: settings }, (_, setting) =>
      Array.from({ length: instances * seedsAt[looks - 1] }, (_, index) => ({
        instance: index % instances,
        seed: Math.floor(index / instances),
        ...(setting > 0 && rival ? rival : draw)(random),
      })),
    );
    return seedsAt.some((count, look) => {
      const groups = all.map((runs) => runs.slice(0, instances * count));
      const costs = groups.map((runs) => mean(runs.map(({ excess, cost }) => 1e6 * excess + cost)));
      const reference = isAblation ? 0 : costs.indexOf(Math.min(...costs));
      return compareSettings(groups, { reference, isChosen: !isAblation, looks: look + 1 }).some(
        // Two rivals really are alike.
        (comparison, setting) =>
          comparison && findings.includes(comparison.finding) && (!rival || setting === 0 || reference === 0),
      );
    });
  };
  return mean(Array.from({ length: trials }, () => Number(isFound())));
}

/** The share of experiments on settings that are all alike which report a difference, at any look. */
export const falseAlarmRate = (simulation: Simulation, trials: number): number =>
  rateOf(['better', 'worse'], simulation, trials);

/** Distances so close that nothing but the flaw stands in the way of “the same”. */
const steady: Draw = (random) => ({ excess: 9, cost: 1000 + random.next() });

/** Settings that trail a steady one by a margin or more, in ways that few runs can miss. */
export const FLAWS: Record<string, Draw> = {
  '0.1 vehicles': (random) => ({ ...steady(random), excess: 9 + Number(random.next() < 0.1) }),
  '0.05 vehicles': (random) => ({ ...steady(random), excess: 9 + Number(random.next() < 0.05) }),
  '0.5% in every run': (random) => ({ excess: 9, cost: 1.005 * steady(random).cost }),
  '10% in one run of twenty': (random) => ({
    excess: 9,
    cost: (random.next() < 0.05 ? 1.1 : 1) * steady(random).cost,
  }),
};

/** The share of experiments that call a setting with this flaw the same as one without it, at any look. */
export const falseSameRate = (flaw: Draw, design: Omit<Simulation, 'draw'>, trials: number): number =>
  rateOf(['same'], { ...design, draw: steady }, trials, flaw);
