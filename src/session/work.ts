// The one place where other work comes on screen.

import { useShallow } from 'zustand/react/shallow';
import { sharedIdOf } from '../instances/fingerprint';
import { assertServable } from '../model/servability';
import type { Script, SolverConfig } from '../run/script';
import { newScript } from '../run/script';
import { isLostTo, withEarlierRuns } from './earlier-runs';
import { clearFocus, select, useFocus } from './focus';
import { showView, useNavigation } from './navigation';
import type { OpenInstance } from './open-instance';
import { FRESH_LOOK, usePictures } from './pictures';
import { withoutPlans } from './plan-labels';
import { NO_SOLUTIONS, useSolutions } from './solutions';
import { useSession } from './store';
import { player, usePlayer, useWatch } from './watch';
import type { KeptRun, Solutions, Work } from './work-types';

/** A longer run is replayed only when its curves or its next steps are needed. */
const LONGEST_REPLAY_SECONDS = 10;

export function workOnScreen(): Work {
  return {
    open: useSession.getState().open,
    run: player.state,
    solutions: useSolutions.getState(),
    looks: {
      view: useNavigation.getState().view,
      watch: useWatch.getState(),
      selected: useFocus.getState().selected,
      pictures: usePictures.getState(),
    },
  };
}

/** What is on screen, or what a lesson has set aside. This is what gets saved. */
export function userWork(): Work {
  const { open, setAside } = useSession.getState();
  if (!setAside) return workOnScreen();
  if (setAside.open !== open) return setAside;
  const { shown, compared } = setAside.solutions;
  return { ...setAside, solutions: { ...withoutPlans(useSolutions.getState()), shown, compared } };
}

/** The user's own algorithm and parameters, never a lesson's. */
export function userConfig(): SolverConfig {
  const { script, settings } = useSession.getState().setAside?.run ?? player.state;
  return { algorithm: script.algorithm, settings };
}

export function useUserConfig(): SolverConfig {
  useSession((state) => state.setAside);
  return usePlayer(useShallow(userConfig));
}

function switchTo({ open, run, solutions, looks }: Work, owner: { hasWork?: true; setAside: Work | null }): void {
  const { script, settings, frame, speed, ghosts = [], stepTimes = [], lastStep } = run;
  useSession.setState({ isSwitching: true });
  clearFocus();
  if (frame) player.adopt(open.instance, frame, settings);
  else player.load(open.instance, script);
  player.store.setState({ ghosts, stepTimes, ...(speed && { speed }), ...(lastStep && { lastStep }) });
  useSolutions.setState(solutions);
  usePictures.setState({
    ...FRESH_LOOK,
    ...(!owner.setAside && useSession.getState().setAside?.looks?.pictures),
    span: 'whole',
  });
  if (looks) {
    useWatch.setState(looks.watch);
    usePictures.setState(looks.pictures);
    select(looks.selected);
    showView(looks.view);
  }
  useSession.setState(({ activity }) => ({ open, ...owner, isSwitching: false, activity: activity + 1 }));
  replayIfQuick();
}

function replayIfQuick(): void {
  if ((player.state.frame?.seconds ?? Infinity) <= LONGEST_REPLAY_SECONDS) player.replay();
}

/** Puts saved work on screen as the user's. */
export const showWork = (work: Work): void => switchTo(work, { hasWork: true, setAside: null });

/** As `showWork`, for work that comes back by itself. The user did nothing, so a link on its way is not overtaken. */
export function restoreWork(work: Work): void {
  const { activity } = useSession.getState();
  showWork(work);
  useSession.setState({ activity });
}

const newRun = (script: Script) => ({ script, settings: script.settings, frame: null });

/**
 * Starts the user on an instance, which ends any lesson being read. Without a script, the run has their own parameters.
 * Throws before it changes anything.
 */
export function openInstance(wanted: OpenInstance, script?: Script): void {
  if (useSession.getState().isAuthoring) {
    lendScreenToLesson(preferOwn(wanted), script ?? newScript(player.state.script.algorithm, player.state.settings));
    return;
  }
  assertServable(wanted.instance);
  const { open } = useSession.getState();
  const { algorithm, settings } = userConfig();
  const stays = open.instance === wanted.instance && open.name === wanted.name;
  const run = newRun(script ?? newScript(algorithm, settings));
  const own = userWork();
  showWork({
    // For a new object, autosave looks up the solutions that were saved earlier.
    open: stays ? open : { ...wanted },
    run,
    solutions: stays ? withoutPlans(useSolutions.getState()) : NO_SOLUTIONS,
  });
  if (stays && own.open === open) keepReplacedRun(own.run, run.script);
}

/** Keeps the user's run if `next`, which has taken its place on screen, would lose it. A lesson's runs are not kept. */
export function keepReplacedRun(run: KeptRun, next: Script): void {
  const { setAside, isSwitching } = useSession.getState();
  if (setAside || isSwitching || !isLostTo(run, next)) return;
  useSolutions.setState(({ earlierRuns }) => ({ earlierRuns: withEarlierRuns(earlierRuns, run) }));
}

/** The run on screen is kept in its turn. */
export function bringBackRun({ script, settings, frame }: KeptRun): void {
  const { instance } = player.state;
  if (frame) player.adopt(instance, frame, settings);
  else player.load(instance, script);
  showView('watch');
  replayIfQuick();
}

/** On the user's own instance, a lesson shares their solutions rather than hiding them. */
export function preferOwn(open: OpenInstance): OpenInstance {
  const own = userWork().open;
  return own === open || sharedIdOf(own) === sharedIdOf(open) ? own : open;
}

/** Sets the user's work aside, untouched, and shows a lesson's run. Throws before it changes anything. */
export function lendScreenToLesson(open: OpenInstance, script: Script, earlier = NO_SOLUTIONS): void {
  assertServable(open.instance);
  const setAside = userWork();
  const solutions =
    open === setAside.open ? ({ ...setAside.solutions, shown: 'best', compared: null } as const) : earlier;
  switchTo({ open, run: newRun(script), solutions }, { setAside });
}

/** Brings back exactly what was there before the lesson. */
export function leaveLesson(): void {
  if (useSession.getState().setAside) switchTo(userWork(), { setAside: null });
}

/** Changes the solutions of an open instance, whether it is on screen or set aside. */
export function updateSolutionsOf(open: OpenInstance, update: (solutions: Solutions) => Solutions): void {
  const { open: onScreen, setAside } = useSession.getState();
  if (open === onScreen) useSolutions.setState(update);
  else if (open === setAside?.open)
    useSession.setState({ setAside: { ...setAside, solutions: update(setAside.solutions) } });
}
