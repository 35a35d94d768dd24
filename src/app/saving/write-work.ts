// Writes work to its record, without losing what was saved there earlier or by another tab.

import { createStore } from 'zustand';
import { packInstance } from '../../documents/packed-instance';
import type { SavedWork } from '../../documents/saved-work';
import { useReplay } from '../../features/share/replay-store';
import { bareIdOf, instanceIdOf } from '../../instances/fingerprint';
import { messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { sortedJson } from '../../run/script';
import { notify } from '../../services/notices';
import { askToPersist } from '../../services/storage/persistence';
import { isUnsaved, keepUnsaved, listKeys, readRecord, writeRecord } from '../../services/storage/records';
import { remember } from '../../services/storage/tab-memory';
import { instanceRecord, lastRecord, secondVersionOf, workRecord } from '../../services/storage/work-records';
import { isLostTo, withEarlierRuns } from '../../session/earlier-runs';
import { mergeSolutions } from '../../session/merge-solutions';
import type { OpenInstance } from '../../session/open-instance';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { bringBackRun, updateSolutionsOf } from '../../session/work';
import type { Solutions, Work } from '../../session/work-types';
import { workFromJson, workToJson } from './work-json';

/** The record in which an instance is saved for as long as it stays open. */
interface Slot {
  id: string;
  /** The run that the record held when the instance was opened. */
  readonly earlierRun: Work['run'] | null;
  /** The content last written, so that a tab that changes nothing writes nothing. */
  written: string | null;
}

export type Owner = 'user' | 'lesson';

const slots = createStore(() => new WeakMap<OpenInstance, Slot>());

const contentOf = ({ script, settings, moment, record, inspect, earlierRuns }: SavedWork) =>
  sortedJson([script, settings, moment?.tick, moment?.ending, record?.distance, inspect, earlierRuns]);

/** The id of the record that holds this work, once it has been written. */
export function savedIdOf(open: OpenInstance): string | undefined {
  const slot = slots.getState().get(open);
  return slot?.written ? slot.id : undefined;
}

/** Notes that this work came from the record `id`, and so need not be written until it changes. */
export function noteLoaded(id: string, work: Work): void {
  slots.getState().set(work.open, { id, earlierRun: null, written: contentOf(workToJson(work)) });
}

/** Stores work beside its instance. If another version is there, both are kept, unless it is the one `lastWritten`. */
export async function storeWork(
  id: string,
  work: SavedWork,
  instance: Instance,
  lastWritten: string | null = null,
): Promise<{ id: string; isSaved: boolean }> {
  const home = instanceRecord(id);
  const isHome = !isUnsaved(home.key) && (await listKeys(home.key)).length > 0;
  if (!isHome && (await writeRecord(home, packInstance(instance))) !== 'saved') {
    // Without its instance, the work could not be read back.
    keepUnsaved(workRecord(id), work);
    return { id, isSaved: false };
  }
  const outcome = await writeRecord(workRecord(id), work);
  if (outcome !== 'conflict') return { id, isSaved: outcome === 'saved' };
  // A tab that only opened a link to this work has written the same again.
  const other = lastWritten && (await readRecord(workRecord(id)));
  return storeWork(other && contentOf(other) === lastWritten ? id : secondVersionOf(id), work, instance);
}

/** The labels of orders are not in the id, so the instance stored under it may have others, or none. */
export async function renewLabels(id: string, instance: Instance): Promise<void> {
  const { stops } = instance;
  if (!stops.some(({ order }) => order)) return;
  const home = instanceRecord(id);
  const stored = await readRecord(home);
  if (stored?.stops.some(({ order }, index) => order !== stops[index]?.order))
    await writeRecord(home, packInstance(instance));
}

/** Failing its own record, that of a copy without the notes on its file, as an earlier release saved it. */
async function earlierWork(id: string, open: OpenInstance): Promise<SavedWork | null> {
  const own = await readRecord(workRecord(id));
  const { caveats, otherColumns } = open.instance;
  return own || !(caveats || otherColumns) ? own : readRecord(workRecord(bareIdOf(open)), { toChange: false });
}

/** For a link. A run at its start has the same offer in the parameter panel. */
function offerRunBack(open: OpenInstance, run: Work['run']): void {
  const isOnScreen = () => useSession.getState().open === open && !useSession.getState().setAside;
  if (!isOnScreen() || (player.state.status === 'Ready' && !useReplay.getState().replay)) return;
  notify({
    tone: 'info',
    title: 'Your own run is kept under Earlier runs',
    action: { label: 'Bring it back', run: () => isOnScreen() && bringBackRun(run) },
  });
}

/** Takes over the solutions and the runs saved for an instance that was just opened. Damaged work is left alone. */
async function takeOverRecord(work: Work, owner: Owner): Promise<{ slot: Slot; solutions: Solutions }> {
  const { open } = work;
  const id = instanceIdOf(open);
  const saved = await earlierWork(id, open);
  await renewLabels(id, open.instance);
  try {
    const earlier = saved && workFromJson(saved, open);
    // A lesson leaves the saved run in place, but the user may yet take its instance over.
    const replaced = earlier && (owner === 'lesson' || isLostTo(earlier.run, work.run.script)) ? [earlier.run] : [];
    const merge = (present: Solutions) =>
      earlier
        ? mergeSolutions(open.instance, present, {
            ...earlier.solutions,
            earlierRuns: withEarlierRuns(
              earlier.solutions.earlierRuns,
              ...replaced.filter(({ frame, script }) => frame || script.changes.length > 0),
            ),
          })
        : present;
    updateSolutionsOf(open, merge);
    if (replaced[0]?.frame) offerRunBack(open, replaced[0]);
    return { slot: { id, earlierRun: earlier?.run ?? null, written: null }, solutions: merge(work.solutions) };
  } catch (error) {
    notify({
      tone: 'warning',
      title: `Earlier work on ${open.name} could not be read`,
      detail: messageOf(error),
      isGeneral: true,
    });
    return { slot: { id: secondVersionOf(id), earlierRun: null, written: null }, solutions: work.solutions };
  }
}

/** Of a lesson's work only the solutions are written, and the run that was saved for its instance stays. */
export async function writeWork(work: Work, owner: Owner): Promise<void> {
  const { open } = work;
  const known = slots.getState().get(open);
  const { slot, solutions } = known ? { slot: known, solutions: work.solutions } : await takeOverRecord(work, owner);
  slots.getState().set(open, slot);
  const saved = workToJson({ open, solutions, run: (owner === 'lesson' && slot.earlierRun) || work.run });
  const content = contentOf(saved);
  if (content === slot.written) return;
  const { id, isSaved } = await storeWork(slot.id, saved, open.instance, slot.written);
  if (id !== slot.id) {
    const detail = 'Both versions are kept, under Saved in the instance library.';
    notify({ tone: 'warning', title: `${open.name} was also changed in another tab`, detail, isGeneral: true });
  }
  slot.id = id;
  if (!isSaved) return;
  slot.written = content;
  askToPersist();
  if (owner === 'user') await noteLastWork(id);
}

/** This tab comes back to it after a reload, and so does a new tab. */
export async function noteLastWork(id: string): Promise<void> {
  remember('work', id);
  await writeRecord(lastRecord, id);
}
