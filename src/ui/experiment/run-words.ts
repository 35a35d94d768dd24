import type { Definition } from '../../experiments/definition';
import type { SolvedRun } from '../../experiments/results';
import { shortResult } from '../../experiments/terms';
import { openRun } from '../../features/experiment/open-run';

export function describeRun({ instances }: Definition, run: SolvedRun): string {
  const { instance, seed, feasible } = run;
  return `${instances[instance].name}, seed ${seed}: ${shortResult(instances[instance].instance, run)}${feasible ? '' : ', infeasible'}`;
}

export function openSolved({ instances }: Definition, variant: string, run: SolvedRun): void {
  openRun(instances[run.instance], `${variant}, seed ${run.seed}`, run);
}
