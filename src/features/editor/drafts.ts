// Undo, redo and the saving of drafts.

import { createStore } from 'zustand';
import { packInstance, unpackInstance } from '../../documents/packed-instance';
import type { SavedDraft } from '../../documents/saved-work';
import { DEPOT, type Instance } from '../../model/instance';
import { notify } from '../../services/notices';
import { deleteWithUndo } from '../../services/storage/deletion';
import { deleteIfUnchanged, newId, readRecord, writeRecord } from '../../services/storage/records';
import { createSaver } from '../../services/storage/saver';
import { remember } from '../../services/storage/tab-memory';
import { draftRecord } from '../../services/storage/work-records';
import { clearFocus, select } from '../../session/focus';
import { type Coordinates, withRequest } from './changes';
import { withinBudget, withMatrices, withoutMatrices } from './history';
import { closeEditor, type Draft, editInstance, type Gesture, useEditor } from './store';

/** Drafts that have changed since they were last written, by id. */
const changed = createStore(() => new Map<string, SavedDraft>());

export const saveDrafts = createSaver(async () => {
  for (const [id, draft] of changed.getState()) {
    changed.getState().delete(id);
    if ((await writeRecord(draftRecord(id), draft)) === 'conflict') keepBoth(id, draft);
  }
});

/** The other tab keeps the record, and this one goes on in a new one. */
function keepBoth(id: string, draft: SavedDraft): void {
  const copy = newId();
  const waiting = changed.getState();
  waiting.set(copy, waiting.get(id) ?? draft);
  waiting.delete(id);
  if (useEditor.getState().id === id) {
    useEditor.setState({ id: copy });
    remember('draft', copy);
  }
  const detail = 'Both versions are kept, under Saved in the instance library.';
  notify({
    tone: 'warning',
    title: `The draft ${draft.name} was also changed in another tab`,
    detail,
    isGeneral: true,
  });
}

function show(draft: Draft, past: readonly Draft[], future: readonly Draft[], gesture: Gesture | null = null): void {
  const before = useEditor.getState();
  const id = before.id ?? newId();
  if (draft.instance.stops.length !== before.draft?.instance.stops.length) clearFocus();
  useEditor.setState({ draft, past, future, gesture, id });
  remember('draft', id);
  changed.getState().set(id, { name: draft.name, savedAt: Date.now(), instance: packInstance(draft.instance) });
  saveDrafts();
}

/** Opens the editor on an instance that cannot be solved yet, and keeps it as a draft from the start. */
export function startDraft(name: string, instance: Instance): void {
  editInstance(name, instance);
  const { draft } = useEditor.getState();
  if (draft) show(draft, [], []);
}

export function changeDraft(change: (draft: Draft) => Draft, label?: string): void {
  const { draft, past, future, gesture } = useEditor.getState();
  if (!draft) return;
  if (gesture && gesture.label === label) show(change(draft), past, [], gesture);
  else show(change(draft), withinBudget([...past, withoutMatrices(draft)]), [], label ? { label, future } : null);
}

export function change(edit: (instance: Instance) => Instance, gesture?: string): void {
  changeDraft((draft) => ({ ...draft, instance: edit(draft.instance) }), gesture);
}

/** Without places, both stops stand at the depot, to be dragged or typed elsewhere. */
export function addRequest(pickup?: Coordinates, delivery?: Coordinates): void {
  change((instance) => {
    const { x, y } = instance.stops[DEPOT];
    return withRequest(instance, pickup ?? { x, y }, delivery ?? { x, y });
  });
  const stops = useEditor.getState().draft?.instance.stops;
  if (stops) select({ stop: stops.length - 2 });
}

export function endGesture(): void {
  useEditor.setState({ gesture: null });
}

/** Takes the gesture back, and leaves nothing of it to undo or redo. */
export function cancelGesture(): void {
  const { gesture } = useEditor.getState();
  if (!gesture) return;
  undo();
  useEditor.setState({ future: gesture.future });
}

export function undo(): void {
  const { draft, origin, past, future } = useEditor.getState();
  if (!draft || !origin || past.length === 0) return;
  show(withMatrices(past[past.length - 1], draft, origin), past.slice(0, -1), [withoutMatrices(draft), ...future]);
}

export function redo(): void {
  const { draft, origin, past, future } = useEditor.getState();
  if (!draft || !origin || future.length === 0) return;
  show(withMatrices(future[0], draft, origin), [...past, withoutMatrices(draft)], future.slice(1));
}

/** For a draft that has become an instance, and so needs no undo. What another tab has made of it stays. */
export async function dropDraft(id: string): Promise<void> {
  await saveDrafts();
  await deleteIfUnchanged(draftRecord(id).key);
}

export async function deleteDraft(id: string, name: string): Promise<void> {
  await saveDrafts();
  if (useEditor.getState().id === id) closeEditor();
  await deleteWithUndo(`The draft ${name}`, [draftRecord(id).key], { elsewhere: () => draftRecord(newId()).key });
}

export async function openDraft(id: string, isWanted = () => true): Promise<void> {
  await saveDrafts();
  const saved = await readRecord(draftRecord(id));
  if (saved && isWanted()) editInstance(saved.name, unpackInstance(saved.instance), id);
}
