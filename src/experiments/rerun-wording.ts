import { describeGap } from '../model/gap';
import type { Score } from '../model/objective';
import { VEHICLES_FIRST } from '../model/objective';
import { counted, fixed, plain } from '../model/wording';

export interface RunResult extends Pick<Score, 'vehicles' | 'distance'> {
  readonly seconds: number;
}

/** Smaller ratios, and shorter times, are within the jitter of the clock. */
const [NOTABLE_RATIO, NOTABLE_SECONDS] = [1.5, 0.1];

function describeQuality(now: RunResult, before: RunResult): string {
  const extra = now.vehicles - before.vehicles;
  if (extra !== 0)
    return `${counted(Math.abs(extra), 'vehicle')} ${extra > 0 ? 'more' : 'fewer'} (${now.vehicles} against ${before.vehicles})`;
  const gap = describeGap(VEHICLES_FIRST, now, before);
  if (gap === 'equal') return 'the same vehicles and distance';
  return `${gap.slice(1)} ${gap[0] === '+' ? 'longer' : 'shorter'} (${fixed(now.distance)} against ${fixed(before.distance)}) with as many vehicles`;
}

/** "1 vehicle more (10 against 9), in 0.2 s instead of 0.7 s". */
export function describeDifference(now: RunResult, before: RunResult): string {
  const [short, long] = [now.seconds, before.seconds].sort((a, b) => a - b);
  const time = ({ seconds }: RunResult) => `${plain(Number(seconds.toPrecision(2)))}\u00a0s`;
  const isNotable = long > NOTABLE_RATIO * short && long - short > NOTABLE_SECONDS;
  return describeQuality(now, before) + (isNotable ? `, in ${time(now)} instead of ${time(before)}` : '');
}
