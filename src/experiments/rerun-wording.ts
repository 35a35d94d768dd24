import { describeGap } from '../model/gap';
import { costOf, excessVehicles, type Objective, type Result } from '../model/objective';
import { counted, fixed, plain } from '../model/wording';

interface TimedResult extends Result {
  readonly seconds: number;
}

/** Smaller ratios, and shorter times, are within the jitter of the clock. */
const [NOTABLE_RATIO, NOTABLE_SECONDS] = [1.5, 0.1];

function describeQuality(objective: Objective, now: TimedResult, before: TimedResult): string {
  const extra = now.vehicles - before.vehicles;
  const fleets = `${counted(Math.abs(extra), 'vehicle')} ${extra > 0 ? 'more' : 'fewer'}`;
  if (excessVehicles(objective, now.vehicles) !== excessVehicles(objective, before.vehicles))
    return `${fleets} (${now.vehicles} against ${before.vehicles})${objective.kind === 'distance' ? `, where the fleet has ${objective.freeVehicles}` : ''}`;
  const [name, more, less] =
    objective.vehicleCost > 0 ? ['cost', 'dearer', 'cheaper'] : ['distance', 'longer', 'shorter'];
  const gap = describeGap(objective, now, before);
  if (gap === 'equal') return extra === 0 ? `the same vehicles and ${name}` : `the same ${name} with ${fleets}`;
  const costs = [now, before].map((result) => fixed(costOf(objective, result))).join(' against ');
  return `${gap.slice(1)} ${gap[0] === '+' ? more : less} (${costs}) with ${extra === 0 ? 'as many vehicles' : fleets}`;
}

/** "1 vehicle more (10 against 9), in 0.2 s instead of 0.7 s". */
export function describeDifference(objective: Objective, now: TimedResult, before: TimedResult): string {
  const [short, long] = [now.seconds, before.seconds].sort((a, b) => a - b);
  const time = ({ seconds }: TimedResult) => `${plain(Number(seconds.toPrecision(2)))}\u00a0s`;
  const isNotable = long > NOTABLE_RATIO * short && long - short > NOTABLE_SECONDS;
  return describeQuality(objective, now, before) + (isNotable ? `, in ${time(now)} instead of ${time(before)}` : '');
}
