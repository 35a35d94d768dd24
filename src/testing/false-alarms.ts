import { type Comparison, compareSettings } from '../experiments/comparison';
import { mean } from '../experiments/statistics';
import { createRandom, type Random } from '../solver/random';

export type Draw = (random: Random) => { vehicles: number; distance: number };

/** Results as searches give them, noisy enough that chance differences exceed the margins. */
export const SHAPES: Record<string, Draw> = {
  'one fleet': (random) => ({ vehicles: 9, distance: 1000 + 200 * random.next() }),
  'two fleets': (random) => ({ vehicles: 9 + Number(random.next() < 0.5), distance: 1000 + 100 * random.next() }),
  'mostly the optimum': (random) => ({ vehicles: 9, distance: random.next() < 0.7 ? 1000 : 1100 }),
  'a long tail': (random) => ({ vehicles: 9 + Number(random.next() < 0.1), distance: 1000 + 500 * random.next() ** 6 }),
};

export interface Simulation {
  readonly draw: Draw;
  readonly settings: number;
  readonly seeds: number;
  readonly instances?: number;
  /** The seeds are doubled before each further look. */
  readonly looks?: number;
  readonly isAblation?: boolean;
}

const isDifference = (comparison: Comparison | null) => ['better', 'worse'].includes(comparison?.finding ?? '');

/** The share of experiments on settings that are all alike which report a difference, at any look. */
export function falseAlarmRate(simulation: Simulation, trials: number): number {
  const { draw, settings, seeds, instances = 1, looks = 1, isAblation = false } = simulation;
  const random = createRandom(2001);
  const raisesAlarm = () => {
    const all = Array.from({ length: settings }, () =>
      Array.from({ length: instances * seeds * 2 ** (looks - 1) }, (_, index) => ({
        instance: index % instances,
        seed: Math.floor(index / instances),
        ...draw(random),
      })),
    );
    return Array.from({ length: looks }).some((_, look) => {
      const groups = all.map((runs) => runs.slice(0, instances * seeds * 2 ** look));
      const costs = groups.map((runs) => mean(runs.map(({ vehicles, distance }) => 1e6 * vehicles + distance)));
      const reference = isAblation ? 0 : costs.indexOf(Math.min(...costs));
      return compareSettings(groups, { reference, isChosen: !isAblation, looks: look + 1 }).some(isDifference);
    });
  };
  return mean(Array.from({ length: trials }, () => Number(raisesAlarm())));
}
