import { describeFinding } from '../../../experiments/comparison';
import type { Definition } from '../../../experiments/definition';
import { isTiedFirst, type RankedVariant, type Ranking } from '../../../experiments/ranking';
import type { Records } from '../../../experiments/records';
import { costTitle } from '../../../experiments/terms';

/** What every picture of a sweep or an ablation shows. */
export interface ChartData {
  readonly definition: Definition;
  readonly ranking: Ranking;
  /** Of the instances shown. */
  readonly records: Records;
}

/** Quartiles of fewer runs would say more than is known. */
export const FEWEST_FOR_BOX = 5;

/** A setting's mean computing time, as a share of the slowest setting's. */
export function shareOfSlowest({ summary }: RankedVariant, { variants }: Ranking): number {
  return (summary?.seconds ?? 0) / Math.max(1e-9, ...variants.map((each) => each.summary?.seconds ?? 0));
}

/** Where a setting stands, in a few words. */
export function findingTitle(definition: Definition, ranking: Ranking, variant: RankedVariant): string {
  if (isTiedFirst(definition, ranking, variant)) return 'Tied for first';
  if (variant.comparison) return describeFinding(variant.comparison);
  return definition.kind === 'ablation' ? 'The reference' : 'Ranks first';
}

export function axisTitle({ pooled, terms }: Ranking): string {
  if (!pooled) return costTitle(terms);
  if (terms.kind === 'vehicles') return 'Distance above the shortest run with as many vehicles';
  return `${costTitle(terms)} above the best comparable run on its instance`;
}
