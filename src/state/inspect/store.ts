import { create } from 'zustand';
import type { Solution } from '../../model/solution';
import { showView } from '../navigation';
import { useWorkspace } from '../workspace';
import { withOpened } from './merge';

/** Which solution: one of the run's, the published one, the edited one, or an opened one by its label. */
export type SourceId = 'best' | 'current' | 'initial' | 'best-known' | 'edited' | `opened:${string}`;

export interface Opened {
  readonly label: string;
  readonly solution: Solution;
}

export interface Edit {
  /** What was done, as a sentence. */
  readonly label: string;
  readonly solution: Solution;
  /** What was on screen before, and is again after Undo. */
  readonly from: SourceId;
}

export interface InspectState {
  readonly opened: readonly Opened[];
  /** The last of these is the edited solution. */
  readonly edits: readonly Edit[];
  readonly undone: readonly Edit[];
  readonly shown: SourceId;
  readonly compared: SourceId | null;
}

const EMPTY: InspectState = { opened: [], edits: [], undone: [], shown: 'best', compared: null };

/** The solutions of the instance on screen, other than the run's. Another instance empties it. */
export const useInspect = create<InspectState>(() => EMPTY);

useWorkspace.subscribe(({ open }, before) => open.instance !== before.open.instance && useInspect.setState(EMPTY));

/** Adds a solution of the instance on screen to those that can be chosen. It replaces any of the same label. */
export function keepSolution(label: string, solution: Solution): void {
  useInspect.setState(({ opened }) => ({ opened: withOpened(opened, label, solution) }));
}

/** Keeps a solution, and shows it in Inspect. */
export function inspectSolution(label: string, solution: Solution): void {
  keepSolution(label, solution);
  useInspect.setState({ shown: `opened:${label}` });
  showView('inspect');
}
