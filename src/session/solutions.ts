import { create } from 'zustand';
import type { Opened, SourceId } from '../documents/solutions-json';
import type { Solution } from '../model/solution';
import { withSolution } from './merge-solutions';
import { showView } from './navigation';
import type { PlayerState } from './player/player-state';
import { noteWork, useSession } from './store';
import { beats } from './verdict';
import { player } from './watch';
import type { Solutions } from './work-types';

export const BEST_EVER_LABEL = 'Best of earlier runs';

export const NO_SOLUTIONS: Solutions = {
  opened: [],
  edits: [],
  undone: [],
  shown: 'best',
  compared: null,
  comparing: 'overlaid',
  bestEver: null,
  earlierRuns: [],
};

/** The solutions of the instance on screen, other than the run's. */
export const useSolutions = create<Solutions>(() => NO_SOLUTIONS);

export const idOfOpened = (label: string): SourceId => `opened:${label}`;
export const labelOf = (id: SourceId): string => id.replace(/^opened:/, '');

/** For what the user does, as opposed to what storage brings back. */
export function changeSolutions(changes: Partial<Solutions>): void {
  noteWork();
  useSolutions.setState(changes);
}

/** Adds a solution to those that can be chosen. If another has its label, it gets a number. */
export function keepSolution(wanted: string, solution: Solution): SourceId {
  const { opened, label } = withSolution(useSolutions.getState().opened, wanted, solution);
  changeSolutions({ opened });
  return idOfOpened(label);
}

/** Keeps a solution, and shows it in Inspect. */
export function inspectSolution(label: string, solution: Solution): SourceId {
  const shown = keepSolution(label, solution);
  changeSolutions({ shown });
  showView('inspect');
  return shown;
}

/** The opened solutions, and the best of earlier runs while the run on screen has nothing as good. */
export function listedSolutions(): readonly Opened[] {
  const { opened, bestEver } = useSolutions.getState();
  const { instance, frame } = player.state;
  const isApart = bestEver && beats(instance, bestEver, frame?.best);
  return isApart ? withSolution(opened, BEST_EVER_LABEL, bestEver).opened : opened;
}

/** A lesson's runs are not the user's, and set no record. */
export function noteBestEver({ instance, frame }: PlayerState): void {
  const { setAside, isSwitching } = useSession.getState();
  if (frame?.best && !setAside && !isSwitching && beats(instance, frame.best, useSolutions.getState().bestEver))
    useSolutions.setState({ bestEver: frame.best });
}
