import { counted, fixed } from '../../model/wording';
import type { Definition } from '../../run/experiment/definition';
import type { SolvedRun } from '../../run/experiment/results';
import { openRun } from '../../state/experiment/open-run';

export function describeRun(
  { instances }: Definition,
  { instance, seed, vehicles, distance, feasible }: SolvedRun,
): string {
  return `${instances[instance].name}, seed ${seed}: ${counted(vehicles, 'vehicle')}, ${fixed(distance)}${feasible ? '' : ', infeasible'}`;
}

export function openSolved({ instances }: Definition, variant: string, run: SolvedRun): void {
  openRun(instances[run.instance], `${variant}, seed ${run.seed}`, run);
}
