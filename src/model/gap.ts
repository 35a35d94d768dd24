import { costOf, excessVehicles, type Objective, type Result } from './objective';
import { counted, signed } from './wording';

/** Published distances are rounded to two decimals. */
const PUBLISHED_PRECISION = 0.0051;

/** "+1 vehicle", "+0.42%" or "equal". Costs are compared only where the objective cannot tell the fleets apart. */
export function describeGap(objective: Objective, result: Result, reference: Result): string {
  const extra = excessVehicles(objective, result.vehicles) - excessVehicles(objective, reference.vehicles);
  if (extra !== 0) return `${extra > 0 ? '+' : '−'}${counted(Math.abs(extra), 'vehicle')}`;
  const cost = costOf(objective, reference);
  const difference = costOf(objective, result) - cost;
  if (Math.abs(difference) < PUBLISHED_PRECISION) return 'equal';
  const percent = signed((100 * difference) / Math.abs(cost));
  return percent === '0.00' || cost === 0 ? signed(difference) : `${percent}%`;
}
