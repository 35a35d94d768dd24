import type { Solution } from '../../model/solution';
import type { Subject } from '../../run/experiment/definition';
import type { Goal } from '../../run/frame';
import type { Script } from '../../run/script';
import { inspectSolution } from '../inspect/store';
import { showView } from '../navigation';
import { player } from '../watch';
import { openInstance } from '../workspace';
import { useDraft } from './draft';
import { asOpenInstance } from './subjects';

interface Shown {
  readonly script: Script;
  readonly solution: Solution;
  /** Where the run stood; its end if not given. */
  readonly goal?: Goal;
}

/** Makes it the run of all views. Inspect shows its solution at once, while Watch replays to it. */
export function openRun(subject: Subject, label: string, { script, solution, goal = { to: 'end' } }: Shown): void {
  openInstance(asOpenInstance(subject), script);
  player.seek(goal);
  if (useDraft.getState().opensIn === 'inspect') inspectSolution(label, solution);
  else showView('watch');
}
