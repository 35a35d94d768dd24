import type { Definition } from '../../experiments/definition';
import type { SolvedRun } from '../../experiments/results';
import { openRun } from '../../features/experiment/open-run';
import { counted, fixed } from '../../model/wording';

export function describeRun(
  { instances }: Definition,
  { instance, seed, vehicles, distance, feasible }: SolvedRun,
): string {
  return `${instances[instance].name}, seed ${seed}: ${counted(vehicles, 'vehicle')}, ${fixed(distance)}${feasible ? '' : ', infeasible'}`;
}

export function openSolved({ instances }: Definition, variant: string, run: SolvedRun): void {
  openRun(instances[run.instance], `${variant}, seed ${run.seed}`, run);
}
