import type { InstanceReading } from '../formats/common/reading';
import { creditOf, recognise } from '../instances/catalogue';
import type { Verdict } from '../model/checker';
import { describeGap } from '../model/gap';
import { VEHICLES_FIRST } from '../model/objective';
import { counted } from '../model/wording';

/** For `--json`. Absent unless the instance is a benchmark, and with no gap for an infeasible solution. */
export function bestKnownJson(reading: InstanceReading, verdict: Verdict) {
  const best = recognise(reading)?.best;
  const gap = best && verdict.feasible ? describeGap(VEHICLES_FIRST, verdict, best) : null;
  return { bestKnown: best && { ...best, gap } };
}

export function printBestKnown(reading: InstanceReading, verdict: Verdict): void {
  const { bestKnown } = bestKnownJson(reading, verdict);
  if (!bestKnown?.gap) return;
  const { vehicles, distance, gap } = bestKnown;
  console.log(`Best known: ${counted(vehicles, 'vehicle')}, distance ${distance.toFixed(2)}; gap: ${gap}`);
  console.log(`  ${creditOf(bestKnown)}`);
}
