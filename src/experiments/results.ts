import { caveatText } from '../model/caveats';
import { compareScores, costOf, excessVehicles, type Score, scoreOf } from '../model/objective';
import type { Solution } from '../model/solution';
import type { Script } from '../run/script';
import { fittedSettings, isOfChoice } from '../run/settings';
import type { Outcome } from '../run/solve';
import { algorithmById } from '../solver/algorithms';
import { type Definition, type PlannedRun, variantsOf } from './definition';

export interface Solved extends Score {
  readonly feasible: boolean;
  readonly steps: number;
  readonly seconds: number;
  readonly solution: Solution;
  /** As it was run, with what the replay of a time limit needs. */
  readonly script: Script;
}

export type RunResult = Solved | { readonly error: string };

/** By the index of the planned run; a gap where it has not ended. */
export type Results = readonly (RunResult | undefined)[];

/** All that runs are compared by, whatever their objective: the excess vehicles, and then the cost. */
export interface Measured {
  readonly excess: number;
  readonly cost: number;
}

export type SolvedRun = PlannedRun & Solved & Measured;

export function solvedRun(run: PlannedRun, result: Solved): SolvedRun {
  const { objective } = run;
  return { ...run, ...result, excess: excessVehicles(objective, result.vehicles), cost: costOf(objective, result) };
}

/** For the runs of one instance. Negative when `a` is better. */
export const compareRuns = (a: SolvedRun, b: SolvedRun): number => compareScores(a.objective, a, b);

export const isSolved = (result: RunResult | undefined): result is Solved =>
  result !== undefined && !('error' in result);

export function solvedFrom({ solution, verdict, frame }: Outcome): Solved {
  const { step, seconds, script } = frame;
  return { feasible: verdict.feasible, ...scoreOf(verdict), steps: step, seconds, solution, script };
}

export function solvedRuns(runs: readonly PlannedRun[], results: Results): SolvedRun[] {
  return runs.flatMap((run) => {
    const result = results[run.index];
    return isSolved(result) ? [solvedRun(run, result)] : [];
  });
}

/** The same experiment with more seeds, and the results so far at their new places. */
export function withMoreSeeds(definition: Definition, results: Results, seeds: number) {
  const moved: (RunResult | undefined)[] = [];
  for (const [index, result] of results.entries())
    moved[Math.floor(index / definition.seeds) * seeds + (index % definition.seeds)] = result;
  const looks = (definition.looks ?? 1) + 1;
  return { definition: { ...definition, seeds, looks, earlierSeeds: definition.seeds }, results: moved };
}

const NO_FIGURES = { vehicles: null, distance: null, duration: null, waiting: null, steps: null, seconds: null };

/** Scripts may read columns by position, so a parameter that the first release lacked comes after all the rest. */
const FIRST_PARAMETERS =
  `t0 delta k msni walk reheat phi draws scatter shift exchange rearrange reduce rebuild tabu spare keepPartial randomRebuild timeLimit
  iterations ruin startHeat endHeat fleetShare stringLength blink annealing patience eject fleetHeat timeLimit`.split(
    /\s+/,
  );

/** A row for each run that has ended, with every parameter. All rows have the same fields. */
export function resultRows(definition: Definition, runs: readonly PlannedRun[], results: Results) {
  const variants = variantsOf(definition);
  const algorithm = algorithmById(definition.algorithm);
  const caveats = definition.instances.map(({ instance }) => caveatText(instance) || null);
  const hasCaveats = caveats.some(Boolean);
  return runs.flatMap(({ index, instance, variant, script, objective }) => {
    const result = results[index];
    if (!result) return [];
    const { seed, ...settings } = fittedSettings(algorithm, script.settings, definition.instances[instance].instance);
    return {
      instance: definition.instances[instance].name,
      seed,
      feasible: isSolved(result) && result.feasible,
      ...(isSolved(result) ? { ...scoreOf(result), steps: result.steps, seconds: result.seconds } : NO_FIGURES),
      algorithm: script.algorithm,
      ...Object.fromEntries(Object.entries(settings).filter(([key]) => FIRST_PARAMETERS.includes(key))),
      variant: variants[variant].key ?? variants[variant].label,
      error: isSolved(result) ? null : result.error,
      // Each of these adds later parameters, and leaves the others in their places.
      ...Object.fromEntries(Object.entries(settings).filter(([key]) => !isOfChoice(algorithm.parameters[key]))),
      ...(hasCaveats && { caveats: caveats[instance] }),
      objective: objective.kind,
      cost: isSolved(result) ? costOf(objective, result) : null,
      ...settings,
    };
  });
}
