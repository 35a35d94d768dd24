// Puts solutions together so that none is lost.
import type { Opened } from '../documents/solutions-json';
import { sameSolution } from '../model/edits';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { withEarlierRuns } from './earlier-runs';
import { beats } from './verdict';
import type { Solutions } from './work-types';

export const editedLabel = (origin?: string): string =>
  origin ? `${origin.replace(/ \(edited\)$/, '')} (edited)` : 'Your earlier edit';

/** Adds a solution unless it is there already. If another has its label, it gets a number. */
export function withSolution(opened: readonly Opened[], wanted: string, solution: Solution) {
  for (let number = 1; ; number++) {
    const label = number === 1 ? wanted : `${wanted} (${number})`;
    const holder = opened.find((other) => other.label === label);
    if (!holder) return { label, opened: [...opened, { label, solution }] };
    if (sameSolution(holder.solution, solution)) return { label, opened };
  }
}

/** Those present keep their labels and their edits. A saved edit that differs becomes an opened solution. */
export function mergeSolutions(instance: Instance, present: Solutions, saved: Solutions): Solutions {
  const [edited, earlier] = [present.edits.at(-1), saved.edits.at(-1)];
  const isDisplaced = edited && earlier && !sameSolution(edited.solution, earlier.solution);
  const displaced = isDisplaced ? [{ label: editedLabel(), solution: earlier.solution }] : [];
  let { opened } = present;
  for (const { label, solution } of [...saved.opened, ...displaced])
    ({ opened } = withSolution(opened, label, solution));
  const bestEver =
    saved.bestEver && beats(instance, saved.bestEver, present.bestEver) ? saved.bestEver : present.bestEver;
  const { edits, undone } = isDisplaced || present.edits.length > saved.edits.length ? present : saved;
  const earlierRuns = withEarlierRuns(saved.earlierRuns, ...present.earlierRuns);
  return { ...present, opened, edits, undone, bestEver, earlierRuns };
}
