// The heat map's colours. The scales are fixed, so that a small effect is pale in every experiment.
import type { RankedVariant, Ranking } from '../../../experiments/ranking';

export interface Shade {
  readonly colour: 'accent' | 'bad';
  /** The share of the colour in a mix with the background. Text stays readable on the strongest. */
  readonly strength: number;
}

const byDistance = (percent: number): Shade => ({
  colour: 'accent',
  strength: 0.03 + 0.4 * Math.min(1, Math.max(0, percent) / 5),
});

/** Even the least is strong, because an excess vehicle outranks any cost. */
const byVehicles = (extra: number): Shade => ({ colour: 'bad', strength: 0.14 + 0.32 * Math.min(1, extra / 2) });

export function shadeScales({ terms: { kind, cost }, variants }: Ranking) {
  const byCost = {
    title: `${cost === 'cost' ? 'Dearer' : 'Longer'}${kind === 'vehicles' ? ', with as many vehicles' : ''}`,
    steps: [0, 1, 2, 3, 4, 5].map((percent) => ({
      text: `${percent === 5 ? '≥' : ''}${percent}%`,
      ...byDistance(percent),
    })),
  };
  const byExcess = {
    title: kind === 'distance' ? 'More over the fleet' : 'More vehicles',
    steps: [0.1, 0.5, 1, 1.5, 2].map((extra) => ({ text: `${extra === 2 ? '≥' : '+'}${extra}`, ...byVehicles(extra) })),
  };
  const countsVehicles = kind !== 'distance' || variants.some(({ runs }) => runs.some((run) => run.countsVehicles));
  return countsVehicles ? [byCost, byExcess] : [byCost];
}

/** By how much a setting trails the one that ranks first. */
export function shadeOf({ summary }: RankedVariant, { reference }: Ranking): Shade {
  if (!summary || !reference.summary) return byDistance(0);
  const extra = summary.extra - reference.summary.extra;
  return extra > 1e-9 ? byVehicles(extra) : byDistance(summary.gap - reference.summary.gap);
}
