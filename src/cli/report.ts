import { bestKnownJson } from '../api/json';
import type { InstanceReading } from '../formats/common/reading';
import { creditOf } from '../instances/catalogue';
import { caveatPhrases } from '../model/caveats';
import type { Verdict } from '../model/checker';
import { costOf, objectiveOf } from '../model/objective';
import { objectivePhrase } from '../model/objective-wording';
import { counted, firstFew } from '../model/wording';

export const ExitCode = { fine: 0, infeasible: 1, badInput: 2 } as const;

export function exitCodeOf(feasible: boolean): number {
  return feasible ? ExitCode.fine : ExitCode.infeasible;
}

/** What the verdict does not cover. It stands on the verdict's own line, where it cannot be missed. */
const reservations = ({ instance }: InstanceReading): string =>
  caveatPhrases(instance)
    .map((phrase) => `; ${phrase}`)
    .join('');

/** Empty under the paper's order. */
function objectiveText({ instance }: InstanceReading, verdict: Verdict): string {
  if (!instance.objective) return '';
  return `; cost ${costOf(objectiveOf(instance), verdict).toFixed(2)}, for ${objectivePhrase(instance)}`;
}

export function verdictText(verdict: Verdict, reading?: InstanceReading): string {
  const { feasible, vehicles, distance, duration, waiting, violations } = verdict;
  const figures = `${counted(vehicles, 'vehicle')}, distance ${distance.toFixed(2)}, duration ${duration.toFixed(2)}, waiting ${waiting.toFixed(2)}${reading ? objectiveText(reading, verdict) + reservations(reading) : ''}`;
  if (feasible) return `Feasible: ${figures}`;
  return `Infeasible: ${figures}\n  ${firstFew(
    violations.map(({ message }) => message),
    20,
    '\n  ',
  )}`;
}

export function printBestKnown(reading: InstanceReading, verdict: Verdict): void {
  const { bestKnown } = bestKnownJson(reading, verdict);
  if (!bestKnown?.gap) return;
  const { vehicles, distance, gap } = bestKnown;
  console.log(`Best known: ${counted(vehicles, 'vehicle')}, distance ${distance.toFixed(2)}; gap: ${gap}`);
  console.log(`  ${creditOf(bestKnown)}`);
}

const LOGGED_EVERY_MS = 5000;

/** One line on standard error, redrawn on a terminal and repeated now and then in a log. */
export class ProgressLine {
  private loggedAt = performance.now();

  show(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, process.stderr.columns - 1)}`);
    else if (performance.now() - this.loggedAt >= LOGGED_EVERY_MS) {
      this.loggedAt = performance.now();
      console.error(text);
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
