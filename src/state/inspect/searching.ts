import { create } from 'zustand';
import { sameSolution } from '../../model/edits';
import { messageOf } from '../../model/input-error';
import { compareObjectives } from '../../model/objective';
import type { Solution } from '../../model/solution';
import { newScript } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import { showView } from '../navigation';
import { notify } from '../notices';
import { verdictOf } from '../verdict';
import { player } from '../watch';
import { useWorkspace } from '../workspace';
import { commitEdit } from './editing';
import { freeLabel } from './merge';
import type { Inspected } from './screen';
import { runAside } from './side-run';
import { keepSolution, useInspect } from './store';

/** The first may save vehicles. The second is cool enough to gain on a solution that is already good. */
const PRESETS = ['standard', 'polish'];
const STOPS_PER_SECOND = 25;
const SECONDS = { least: 2, most: 12 };

/** A search needs feasible routes, but may start with too many. */
export const canSearchFrom = ({ verdict }: Inspected): boolean =>
  verdict.violations.every(({ kind }) => kind === 'over-fleet');

/** The run that this replaces leaves its best behind, to compare with. */
export function continueSearch({ instance, solution }: Inspected): void {
  const best = player.state.frame?.best;
  if (best && !sameSolution(best, solution)) keepSolution('Best of the last run', best);
  useInspect.setState({ shown: 'best' });
  player.load(instance, newScript(player.state.script.algorithm, player.state.settings, solution));
  showView('watch');
  player.play();
}

/** `share` of the time is used, from 0 to 1; null when nothing is being improved. */
export const useImproving = create<{ readonly share: number | null }>(() => ({ share: null }));

let attempts = 0;
let stopping = false;

/** What has been gained so far is kept. */
export function stopImproving(): void {
  stopping = true;
}

/** As an edit, the gain would supersede those that were made while the search ran. */
function keepApart(solution: Solution): void {
  const label = freeLabel(useInspect.getState().opened, 'Improved', solution);
  keepSolution(label, solution);
  notify({
    tone: 'info',
    title: `The improved solution is kept as “${label}”`,
    detail: 'Your edits in the meantime stay as they are.',
  });
}

/** Runs ruin and recreate for a few seconds, with a new seed each time, and makes the gain an edit. */
export async function improve(base: Inspected): Promise<void> {
  const { instance } = base;
  const seconds = Math.min(SECONDS.most, Math.max(SECONDS.least, Math.round(instance.stops.length / STOPS_PER_SECOND)));
  const common = { seed: ++attempts, timeLimit: seconds / PRESETS.length };
  const isOpen = () => useWorkspace.getState().open.instance === instance;
  const lastEdit = () => useInspect.getState().edits.at(-1);
  const editAtStart = lastEdit();
  let best = base.solution;
  stopping = false;
  useImproving.setState({ share: 0 });
  try {
    for (const [phase, preset] of PRESETS.entries()) {
      if (stopping || !isOpen()) break;
      const script = newScript('lns', presetSettings(algorithmById('lns'), preset, common), best);
      await runAside(instance, script, { to: 'end' }, (frame) => {
        best = frame.best ?? best;
        useImproving.setState({ share: Math.min(1, phase / PRESETS.length + frame.seconds / seconds) });
        return !stopping && isOpen();
      });
    }
    if (isOpen() && compareObjectives(verdictOf(instance, best), base.verdict) < 0) {
      if (lastEdit() === editAtStart) commitEdit(base, 'Improve by ruin and recreate', best);
      else keepApart(best);
    } else if (isOpen() && !stopping) {
      const detail = 'Another try draws other random moves.';
      notify({ tone: 'info', title: `Nothing better was found in ${seconds} seconds`, detail });
    }
  } catch (error) {
    notify({ tone: 'error', title: 'The solution could not be improved', detail: messageOf(error) });
  } finally {
    useImproving.setState({ share: null });
  }
}
