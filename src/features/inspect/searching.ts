import { create } from 'zustand';
import { servesAll } from '../../model/checker';
import { sameSolution } from '../../model/edits';
import { messageOf } from '../../model/input-error';
import { unservableText } from '../../model/servability';
import type { Solution } from '../../model/solution';
import { describeMending, mend } from '../../run/mend';
import { newScript } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { notify } from '../../services/notices';
import { showView } from '../../session/navigation';
import { runInBackground } from '../../session/player/background-run';
import { changeSolutions, keepSolution, labelOf, useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { beats } from '../../session/verdict';
import { player } from '../../session/watch';
import { algorithmById } from '../../solver/algorithms';
import { commitEdit } from './editing';
import type { Inspected } from './screen';

/** The first may save vehicles. The second is cool enough to gain on a solution that is already good. */
const PRESETS = ['standard', 'polish'];
const STOPS_PER_SECOND = 25;
const SECONDS = { least: 2, most: 12 };

/** Routes that break a rule are mended first, which needs every request to be servable. */
export const canSearchFrom = ({ instance, verdict }: Inspected): boolean =>
  servesAll(verdict) || !unservableText(instance);

function startFrom({ instance, solution }: Inspected): Solution {
  const mended = mend(instance, solution);
  const done = describeMending(mended);
  if (done) notify({ tone: 'info', title: 'The routes were mended first', detail: `The search ${done}.` });
  return mended.solution;
}

/** The run that this replaces leaves its best behind, to compare with. */
export function continueSearch(shown: Inspected): void {
  const { instance, solution } = shown;
  const best = player.state.frame?.best;
  if (best && !sameSolution(best, solution)) keepSolution('Best of the last run', best);
  changeSolutions({ shown: 'best' });
  player.load(instance, newScript(player.state.script.algorithm, player.state.settings, startFrom(shown)));
  showView('watch');
  player.play();
}

interface Improving {
  /** Of the time, from 0 to 1; null when nothing is being improved. */
  readonly share: number | null;
  readonly attempts: number;
  readonly isStopping: boolean;
}

export const useImproving = create<Improving>(() => ({ share: null, attempts: 0, isStopping: false }));

/** What has been gained so far is kept. */
export const stopImproving = (): void => useImproving.setState({ isStopping: true });

/** As an edit, the gain would supersede those that were made while the search ran. */
function keepApart(solution: Solution): void {
  notify({
    tone: 'info',
    title: `The improved solution is kept as “${labelOf(keepSolution('Improved', solution))}”`,
    detail: 'Your edits in the meantime stay as they are.',
  });
}

/** Runs ruin and recreate for a few seconds, with a new seed each time, and makes the gain an edit. */
export async function improve(base: Inspected): Promise<void> {
  const { instance } = base;
  const seconds = Math.min(SECONDS.most, Math.max(SECONDS.least, Math.round(instance.stops.length / STOPS_PER_SECOND)));
  const attempts = useImproving.getState().attempts + 1;
  const isStopping = () => useImproving.getState().isStopping;
  const common = { seed: attempts, timeLimit: seconds / PRESETS.length };
  const isOpen = () => useSession.getState().open.instance === instance;
  const lastEdit = () => useSolutions.getState().edits.at(-1);
  const editAtStart = lastEdit();
  let best = startFrom(base);
  useImproving.setState({ share: 0, attempts, isStopping: false });
  try {
    for (const [phase, preset] of PRESETS.entries()) {
      if (isStopping() || !isOpen()) break;
      const script = newScript('lns', presetSettings(algorithmById('lns'), preset, common), best);
      await runInBackground(instance, script, { to: 'end' }, (frame) => {
        best = frame.best ?? best;
        useImproving.setState({ share: Math.min(1, phase / PRESETS.length + frame.seconds / seconds) });
        return !isStopping() && isOpen();
      });
    }
    if (isOpen() && (!servesAll(base.verdict) || beats(instance, best, base.solution))) {
      if (lastEdit() === editAtStart) commitEdit(base, 'Improve by ruin and recreate', best);
      else keepApart(best);
    } else if (isOpen() && !isStopping()) {
      const detail = 'Another try draws other random moves.';
      notify({ tone: 'info', title: `Nothing better was found in ${seconds} seconds`, detail });
    }
  } catch (error) {
    notify({ tone: 'error', title: 'The solution could not be improved', detail: messageOf(error) });
  } finally {
    useImproving.setState({ share: null });
  }
}
