import type { Objective } from './objective';
import { counted, signed } from './wording';

type Result = Pick<Objective, 'vehicles' | 'distance'>;

/** Published distances are rounded to two decimals. */
const PUBLISHED_PRECISION = 0.0051;

/** "+1 vehicle", "+0.42%" or "equal". Distances are compared only at equal vehicles. */
export function describeGap(result: Result, reference: Result): string {
  const extra = result.vehicles - reference.vehicles;
  if (extra !== 0) return `${extra > 0 ? '+' : '−'}${counted(Math.abs(extra), 'vehicle')}`;
  const difference = result.distance - reference.distance;
  if (Math.abs(difference) < PUBLISHED_PRECISION) return 'equal';
  const percent = signed((100 * difference) / Math.abs(reference.distance));
  return percent === '0.00' || reference.distance === 0 ? signed(difference) : `${percent}%`;
}
