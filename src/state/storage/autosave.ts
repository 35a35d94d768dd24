// Saves the work on screen whenever it changes, and brings saved work back.

import { packInstance } from '../../formats/packed-instance';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { withTravel } from '../../model/travel';
import { runOf, type Work } from '../../run/saved-work';
import { newScript } from '../../run/script';
import { scriptToJson } from '../../run/script-json';
import { useOptions } from '../inspect/options';
import { snapshotInspect } from '../inspect/snapshot';
import { useInspect } from '../inspect/store';
import { useLesson } from '../lessons/store';
import { notify } from '../notices';
import { ownMethod } from '../own-method';
import { player } from '../watch';
import { type OpenInstance, useWorkspace } from '../workspace';
import { listKeys, newId, readRecord, writeRecord } from './records';
import { createSaver } from './saver';
import { bestKnownFor, recallSolutions, showWork, withRecord, workOnScreen } from './screen-work';
import { recall, remember } from './tab-memory';
import { idOf, instanceRecord, lastRecord, workRecord } from './work-records';

const WHILE_RUNNING_MS = 1000;

/** The record that the instance on screen is saved in. */
interface Slot {
  readonly open: OpenInstance;
  id: string;
  record: Work['record'];
  /** What the record holds, as far as this tab knows. */
  stored: Work | null;
  /** The content last written, so that a tab that changes nothing writes nothing. */
  written: string | null;
}

let slot: Slot | null = null;
/** The example that a fresh visit shows is nobody's work yet. */
let isTouched = false;

const onScreen = () => useWorkspace.getState().open;
const contentOf = ({ script, settings, moment, inspect }: Work) =>
  JSON.stringify([script, settings, moment?.tick, moment?.ending, inspect]);
const inLesson = () => useLesson.getState().lesson !== null;
function solutionsOnScreen(): string {
  const { opened, edited } = snapshotInspect();
  return JSON.stringify([opened, edited]);
}

const secondVersion = (id: string) => `${id.split('~')[0]}~${newId()}`;

/** Takes over what was saved for the instance on screen. If that is damaged, it is left alone for a new record. */
function adopt(id: string, saved: Work | null, asLeft: boolean): Slot {
  const open = onScreen();
  try {
    if (saved) {
      runOf(saved, open.instance);
      recallSolutions(saved, asLeft);
    }
    return { open, id, record: saved?.record ?? null, stored: saved, written: null };
  } catch (error) {
    notify({ tone: 'warning', title: `Earlier work on ${open.name} could not be read`, detail: messageOf(error) });
    return { open, id: secondVersion(id), record: null, stored: null, written: null };
  }
}

/** Stores work beside its instance. If another version is there, both are kept. Returns the id, or null. */
export async function storeWork(wanted: string, work: Work, instance: Instance): Promise<string | null> {
  const home = instanceRecord(wanted);
  const isHome = (await listKeys(home.key)).length > 0;
  if (!isHome && (await writeRecord(home, packInstance(instance))) !== 'saved') return null;
  const outcome = await writeRecord(workRecord(wanted), work);
  if (outcome === 'conflict') return storeWork(secondVersion(wanted), work, instance);
  return outcome === 'saved' ? wanted : null;
}

/** A lesson's staged runs must not replace the user's own, so only the solutions of Inspect are taken. */
function workInLesson({ stored }: Slot): Work {
  const { algorithm, settings } = ownMethod();
  const now = workOnScreen();
  const kept = stored ?? { ...now, script: scriptToJson(newScript(algorithm, settings)), settings, moment: null };
  return { ...kept, savedAt: now.savedAt, inspect: now.inspect };
}

async function save(): Promise<void> {
  if (!isTouched) return;
  const open = onScreen();
  if (slot?.open !== open) {
    const id = idOf(open.name, open.instance);
    const saved = await readRecord(workRecord(id));
    if (onScreen() !== open || slot?.open === open) return;
    const isBare = useInspect.getState().opened.length + useInspect.getState().edits.length === 0;
    slot = adopt(id, saved, false);
    // Merely reading a lesson is no work.
    if (inLesson() && isBare) slot.written = solutionsOnScreen();
  }
  const own = slot;
  const work = inLesson() ? workInLesson(own) : withRecord(workOnScreen(), open.instance, own.record);
  const content = inLesson() ? solutionsOnScreen() : contentOf(work);
  own.record = work.record;
  if (content === own.written) return;
  const id = await storeWork(own.id, work, open.instance);
  if (id === null) return;
  if (id !== own.id) {
    notify({
      tone: 'warning',
      title: `${open.name} was also changed in another tab`,
      detail: 'Both versions are kept, under Saved in the instance library.',
    });
  }
  Object.assign(own, { id, stored: work, written: content });
  remember('work', id);
  await writeRecord(lastRecord, id);
}

export const saveNow = createSaver(save);

export const isSaved = (): boolean => slot?.open === onScreen() && slot.written !== null;

/** The work on screen as it would be saved, even where nothing can be. */
export async function currentWork(): Promise<{ id: string | undefined; work: Work }> {
  await saveNow();
  const own = slot?.open === onScreen() && !inLesson() ? slot : null;
  return { id: own?.id, work: withRecord(workOnScreen(), onScreen().instance, own?.record ?? null) };
}

/** Throws before it changes anything. */
export async function openWork(id: string, work: Work, stored: Instance, isWanted = () => true): Promise<void> {
  const instance = withTravel(stored);
  const bestKnown = await bestKnownFor(work, instance);
  if (!isWanted()) return;
  showWork(work, instance, bestKnown);
  slot = adopt(id, work, true);
  slot.written = contentOf(workOnScreen());
  remember('work', id);
}

async function readSaved(id: string) {
  const work = await readRecord(workRecord(id));
  return { work, instance: work && (await readRecord(instanceRecord(id))) };
}

export async function openSaved(id: string): Promise<void> {
  await saveNow();
  const { work, instance } = await readSaved(id);
  if (!work || !instance) throw new InputError('It is damaged, or was deleted in another tab.');
  await openWork(id, work, instance);
  await writeRecord(lastRecord, id);
}

/** Brings back what this tab, or else any tab, had on screen, unless `isWanted` has turned false by then. */
export async function restoreLast(isWanted: () => boolean): Promise<void> {
  const id = recall('work') ?? (await readRecord(lastRecord));
  if (id === null || !isWanted()) return;
  const { work, instance } = await readSaved(id);
  if (!work || !isWanted()) return;
  try {
    if (!instance) throw new InputError('Its instance is missing or damaged.');
    await openWork(id, work, instance, isWanted);
  } catch (error) {
    notify({ tone: 'warning', title: `Your work on ${work.name} could not be restored`, detail: messageOf(error) });
  }
}

export function startSaving(hasChanged: boolean): void {
  let timer = 0;
  const onChange = () => {
    isTouched = true;
    if (player.state.status !== 'Running') saveNow();
    else timer ||= window.setTimeout(onBeat, WHILE_RUNNING_MS);
  };
  const onBeat = () => {
    timer = 0;
    saveNow();
  };
  useWorkspace.subscribe(onChange);
  useInspect.subscribe(onChange);
  useOptions.subscribe((now, before) => now.comparing !== before.comparing && onChange());
  player.store.subscribe(onChange);
  document.addEventListener('visibilitychange', () => timer && saveNow());
  if (hasChanged) onChange();
}
