import type { InstanceReading } from '../formats/common/reading';
import { savedOrders } from '../formats/solution/order-keys';
import { routeIds } from '../formats/solution/write-solution';
import { caveatPhrases } from '../model/caveats';
import type { Verdict } from '../model/checker';
import type { Instance } from '../model/instance';
import { costOf, objectiveOf } from '../model/objective';
import { objectivePhrase } from '../model/objective-wording';
import type { Solution } from '../model/solution';
import { counted, firstFew } from '../model/wording';

export const ExitCode = { fine: 0, infeasible: 1, badInput: 2 } as const;

export function exitCodeOf(feasible: boolean): number {
  return feasible ? ExitCode.fine : ExitCode.infeasible;
}

/** The fields that `--json` gives for any solution. */
export function solutionJson(instance: Instance, solution: Solution, { violations, ...figures }: Verdict) {
  const stopsByOrder = savedOrders(instance);
  const objective = objectiveOf(instance);
  return {
    ...figures,
    objective: objective.kind,
    vehicleCost: instance.vehicleCost,
    cost: costOf(objective, figures),
    unserved: violations.filter(({ kind }) => kind === 'missing').map(({ stop }) => instance.stops[stop].id),
    routes: routeIds(instance, solution),
    violations: violations.map(({ kind, stop, message }) => ({ kind, stop: instance.stops[stop].id, message })),
    ...(stopsByOrder.length > 0 && { stopsByOrder }),
  };
}

/** The fields that `--json` gives on what no verdict covers. Each is absent if there is nothing to say. */
export function caveatsJson({ leftOut, caveats }: Instance) {
  return { leftOut, ...caveats };
}

/** The fields that `--json` gives on how the files were read. */
export function readingJson({ instance, warnings, table }: InstanceReading, more: readonly string[] = []) {
  const { leftOut, unusedColumns = table && [], ...others } = caveatsJson(instance);
  return { warnings: [...warnings, ...more], leftOut, unusedColumns, ...others };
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
