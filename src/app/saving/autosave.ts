// Saves the user's work whenever it changes, and brings saved work back.

import { createStore } from 'zustand';
import type { SavedWork } from '../../documents/saved-work';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { assertServable } from '../../model/servability';
import { newScript } from '../../run/script';
import { notify } from '../../services/notices';
import { readRecord } from '../../services/storage/records';
import { warnAgain } from '../../services/storage/reports';
import { createSaver } from '../../services/storage/saver';
import { recall } from '../../services/storage/tab-memory';
import { instanceRecord, lastRecord, workRecord } from '../../services/storage/work-records';
import type { OpenInstance } from '../../session/open-instance';
import { withoutPlans } from '../../session/plan-labels';
import { useSolutions } from '../../session/solutions';
import { onSwitch, useSession } from '../../session/store';
import { player } from '../../session/watch';
import { restoreWork, showWork, userConfig, userWork } from '../../session/work';
import type { Work } from '../../session/work-types';
import { openInstanceOf, workFromJson } from './work-json';
import { noteLastWork, noteLoaded, type Owner, savedIdOf, writeWork } from './write-work';

const WHILE_RUNNING_MS = 1000;

/** The latest state of each open instance that has yet to be written. It stays here even if the user has moved on. */
const waiting = createStore(() => new Map<OpenInstance, { readonly work: Work; readonly owner: Owner }>());

export const saveNow = createSaver(async () => {
  for (const [open, { work, owner }] of waiting.getState()) {
    waiting.getState().delete(open);
    await writeWork(work, owner);
  }
});

function noteChange(): void {
  const { open, hasWork, setAside, isAuthoring, isSwitching } = useSession.getState();
  if (isSwitching) return;
  const solutions = withoutPlans(useSolutions.getState());
  // Merely reading a lesson is no work, but opening or editing a solution in one is, and so is an author's own file.
  const hasSolutions = solutions.opened.length + solutions.edits.length > 0;
  if (setAside && (hasSolutions || (isAuthoring && open.source.kind === 'file'))) {
    const { algorithm, settings } = userConfig();
    const run = { script: newScript(algorithm, settings), settings, frame: null };
    waiting.getState().set(open, { work: { open, run, solutions }, owner: 'lesson' });
  }
  const work = userWork();
  if (hasWork) waiting.getState().set(work.open, { work, owner: 'user' });
}

export function startAutosave(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onBeat = () => {
    timer = undefined;
    saveNow();
  };
  const onChange = () => {
    noteChange();
    if (player.state.status !== 'Running') saveNow();
    else timer ??= setTimeout(onBeat, WHILE_RUNNING_MS);
  };
  for (const store of [useSession, useSolutions, player.store]) store.subscribe(onChange);
  // Opening a file clears the notices, and the new instance is at the same risk.
  onSwitch(warnAgain);
  document.addEventListener('visibilitychange', () => timer && saveNow());
  onChange();
}

export const isOnScreenSaved = (): boolean => savedIdOf(useSession.getState().open) !== undefined;

/** Throws before it changes anything. */
export async function showSavedWork(
  id: string,
  saved: SavedWork,
  instance: Instance,
  { isWanted = (): boolean => true, show = showWork } = {},
): Promise<void> {
  const open = await openInstanceOf(saved, instance);
  const work = workFromJson(saved, open);
  assertServable(open.instance);
  if (!isWanted()) return;
  noteLoaded(id, work);
  show(work);
  await noteLastWork(id);
}

export async function openSaved(id: string): Promise<void> {
  await saveNow();
  const work = await readRecord(workRecord(id));
  const instance = work && (await readRecord(instanceRecord(id)));
  if (!work || !instance) throw new InputError('It is damaged, or was deleted in another tab.');
  await showSavedWork(id, work, instance);
}

/** Brings back what this tab, or else any tab, had on screen, unless `isWanted` has turned false by then. */
export async function restoreLastWork(isWanted: () => boolean): Promise<void> {
  const id = recall('work') ?? (await readRecord(lastRecord));
  const work = id !== null && isWanted() && (await readRecord(workRecord(id)));
  if (!work) return;
  try {
    const instance = await readRecord(instanceRecord(id));
    if (!instance) throw new InputError('Its instance is missing or damaged.');
    await showSavedWork(id, work, instance, { isWanted, show: restoreWork });
  } catch (error) {
    notify({
      tone: 'warning',
      title: `Your work on ${work.name} could not be restored`,
      detail: messageOf(error),
      isGeneral: true,
    });
  }
}
