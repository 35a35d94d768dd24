// The objects that `--json` prints and the library returns. A field that is undefined is not printed.

import type { InstanceReading, SolutionReading } from '../formats/common/reading';
import { savedOrders } from '../formats/solution/order-keys';
import { routeIds } from '../formats/solution/write-solution';
import { recognise } from '../instances/catalogue';
import { checkSolution, type Verdict } from '../model/checker';
import { describeGap } from '../model/gap';
import type { Instance } from '../model/instance';
import { costOf, objectiveOf, VEHICLES_FIRST } from '../model/objective';
import type { Solution } from '../model/solution';
import { mend } from '../run/mend';
import { fittedSettings } from '../run/settings';
import type { Outcome } from '../run/solve';
import { algorithmById } from '../solver/algorithms';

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

/** For `--json`. Absent unless the instance is a benchmark, and with no gap for an infeasible solution. */
export function bestKnownJson(reading: InstanceReading, verdict: Verdict) {
  const best = recognise(reading)?.best;
  const gap = best && verdict.feasible ? describeGap(VEHICLES_FIRST, verdict, best) : null;
  return { bestKnown: best && { ...best, gap } };
}

export function checkJson(name: string, reading: InstanceReading, { solution, statedCost, warnings }: SolutionReading) {
  const verdict = checkSolution(reading.instance, solution);
  return {
    instance: name,
    ...solutionJson(reading.instance, solution, verdict),
    statedCost,
    ...bestKnownJson(reading, verdict),
    ...readingJson(reading, warnings),
  };
}

/** The routes that a search is to start from, mended. */
export const startOf = (instance: Instance, given: SolutionReading) => ({
  ...given,
  ...mend(instance, given.solution),
});

export type Start = ReturnType<typeof startOf>;

function startJson(instance: Instance, { solution, goneStops = 0, moved, added }: Start) {
  const verdict = checkSolution(instance, solution);
  const { vehicles, distance } = verdict;
  const ids = (requests: readonly number[]) => requests.map((pickup) => instance.stops[pickup].id);
  return {
    vehicles,
    distance,
    cost: costOf(objectiveOf(instance), verdict),
    goneStops,
    moved: ids(moved),
    added: ids(added),
  };
}

export function solveJson(
  name: string,
  reading: InstanceReading,
  { solution, verdict, frame }: Outcome,
  start?: Start,
) {
  const { instance } = reading;
  const { algorithm } = frame.script;
  const settings = fittedSettings(algorithmById(algorithm), frame.script.settings, instance);
  return {
    instance: name,
    ...solutionJson(instance, solution, verdict),
    algorithm,
    seed: settings.seed,
    settings,
    steps: frame.step,
    seconds: frame.seconds,
    ...(frame.script.scan && { scan: frame.script.scan }),
    ending: frame.ending ?? `Interrupted at step ${frame.step}.`,
    from: start && startJson(instance, start),
    ...bestKnownJson(reading, verdict),
    ...readingJson(reading, start?.warnings),
  };
}
