import type { NamedInstance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import type { Goal } from '../../run/frame';
import type { Script } from '../../run/script';
import { showView } from '../../session/navigation';
import { inspectSolution } from '../../session/solutions';
import { player } from '../../session/watch';
import { openInstance } from '../../session/work';
import { useExperimentForm } from './form';
import { asOpenInstance } from './instance-choices';
import { keepOwnBase } from './own-base';

interface Shown {
  readonly script: Script;
  readonly solution: Solution;
  /** Where the run stood; its end if not given. */
  readonly goal?: Goal;
}

/** Makes it the run of all views. Inspect shows its solution at once, while Watch replays to it. */
export function openRun(
  subject: NamedInstance,
  label: string,
  { script, solution, goal = { to: 'end' } }: Shown,
): void {
  keepOwnBase(subject.instance, script);
  openInstance(asOpenInstance(subject), script);
  player.seek(goal);
  if (useExperimentForm.getState().opensIn === 'inspect') inspectSolution(label, solution);
  else showView('watch');
}
