// Puts solutions together so that none is lost.
import { sameSolution } from '../../model/edits';
import type { Solution } from '../../model/solution';
import type { InspectState, Opened } from './store';

type Solutions = Pick<InspectState, 'opened' | 'edits'>;

/** It replaces any of the same label. */
export function withOpened(opened: readonly Opened[], label: string, solution: Solution): Opened[] {
  return [...opened.filter((other) => other.label !== label), { label, solution }];
}

/** The label, numbered if another solution has it. */
export function freeLabel(opened: readonly Opened[], wanted: string, solution: Solution): string {
  const isTaken = (label: string) =>
    opened.some((other) => other.label === label && !sameSolution(other.solution, solution));
  let label = wanted;
  for (let number = 2; isTaken(label); number++) label = `${wanted} (${number})`;
  return label;
}

/** Those on screen keep their labels and their edits. A saved edit that differs becomes an opened solution. */
export function mergeSolutions(present: Solutions, saved: Solutions): Solutions {
  const [edited, earlier] = [present.edits.at(-1)?.solution, saved.edits.at(-1)?.solution];
  const displaced =
    edited && earlier && !sameSolution(edited, earlier) ? [{ label: 'Your earlier edit', solution: earlier }] : [];
  let { opened } = present;
  for (const { label, solution } of [...saved.opened, ...displaced])
    opened = withOpened(opened, freeLabel(opened, label, solution), solution);
  return { opened, edits: edited ? present.edits : saved.edits };
}
