// Experiments with made-up results, for tests of how they are told.
import type { Coverage } from '../experiments/coverage';
import { type Definition, type PlannedRun, plannedRuns } from '../experiments/definition';
import type { Solved } from '../experiments/results';

import { scriptWith } from './events';
import { randomInstance } from './instances';

/** `resultOf` changes a run's result, fails it with a text, or leaves it out with null. */
export function experimentWith(
  names: readonly string[],
  design: Partial<Definition>,
  resultOf: (run: PlannedRun) => Partial<Solved> | string | null = () => ({}),
): Coverage {
  const definition: Definition = {
    kind: 'sweep',
    algorithm: 'li-lim',
    settings: scriptWith().settings,
    seeds: 3,
    instances: names.map((name) => ({ name, instance: randomInstance() })),
    axes: [],
    parts: [],
    ...design,
  };
  const runs = plannedRuns(definition);
  const usual = {
    feasible: true,
    vehicles: 10,
    distance: 1650.8,
    duration: 19_874.2,
    waiting: 1245.54,
    steps: 123_456,
  };
  const results = runs.map((run) => {
    const result = resultOf(run);
    if (typeof result === 'string') return { error: result };
    return result ? { ...usual, seconds: 12.5, solution: [], script: run.script, ...result } : undefined;
  });
  return { definition, runs, results };
}
