// Undo, redo and the saving of drafts.
import { assertSound, packInstance, unpackInstance } from '../../formats/packed-instance';
import { DEPOT, type Instance } from '../../model/instance';
import { withTravel } from '../../model/travel';
import type { SavedDraft } from '../../run/saved-work';
import { clearFocus, select } from '../focus';
import { recognisedBest } from '../library/benchmarks';
import { notify } from '../notices';
import { isSaved, saveNow } from '../storage/autosave';
import { deleteRecords, newId, readRecord, writeRecord } from '../storage/records';
import { createSaver } from '../storage/saver';
import { remember } from '../storage/tab-memory';
import { draftRecord } from '../storage/work-records';
import { openInstance, useWorkspace } from '../workspace';
import { type Place, withRequest } from './changes';
import { closeEditor, type Draft, editInstance, useEditor } from './store';

const MOST_UNDONE = 200;

/** By id, until they are in storage. Where storage fails they stay here, and go into a project file. */
export const unsavedDrafts = new Map<string, SavedDraft>();

const saveDrafts = createSaver(async () => {
  for (const [id, draft] of unsavedDrafts) {
    const outcome = await writeRecord(draftRecord(id), draft);
    if (outcome === 'saved' && unsavedDrafts.get(id) === draft) unsavedDrafts.delete(id);
  }
});

function show(draft: Draft, past: readonly Draft[], future: readonly Draft[], gesture: string | null = null): void {
  const before = useEditor.getState();
  const id = before.id ?? newId();
  if (draft.instance.stops.length !== before.draft?.instance.stops.length) clearFocus();
  useEditor.setState({ draft, past, future, gesture, id });
  remember('draft', id);
  unsavedDrafts.set(id, { name: draft.name, savedAt: Date.now(), instance: packInstance(draft.instance) });
  saveDrafts();
}

/** Opens the editor on an instance that cannot be solved yet, and keeps it as a draft from the start. */
export function startDraft(name: string, instance: Instance): void {
  editInstance(name, instance);
  const { draft } = useEditor.getState();
  if (draft) show(draft, [], []);
}

export function changeDraft(change: (draft: Draft) => Draft, gesture: string | null = null): void {
  const { draft, past, gesture: last } = useEditor.getState();
  if (!draft) return;
  show(change(draft), gesture !== null && gesture === last ? past : [...past, draft].slice(-MOST_UNDONE), [], gesture);
}

export function change(edit: (instance: Instance) => Instance, gesture?: string): void {
  changeDraft((draft) => ({ ...draft, instance: edit(draft.instance) }), gesture);
}

/** Without places, both stops stand at the depot, to be dragged or typed elsewhere. */
export function addRequest(pickup?: Place, delivery?: Place): void {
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

export function undo(): void {
  const { draft, past, future } = useEditor.getState();
  if (draft && past.length > 0) show(past[past.length - 1], past.slice(0, -1), [draft, ...future]);
}

export function redo(): void {
  const { draft, past, future } = useEditor.getState();
  if (draft && future.length > 0) show(future[0], [...past, draft], future.slice(1));
}

export async function deleteDraft(id: string): Promise<void> {
  unsavedDrafts.delete(id);
  if (useEditor.getState().id === id) closeEditor();
  await saveDrafts();
  await deleteRecords(draftRecord(id).key);
}

export async function openDraft(id: string, isWanted = () => true): Promise<void> {
  const saved = unsavedDrafts.get(id) ?? (await readRecord(draftRecord(id)));
  if (saved && isWanted()) editInstance(saved.name, unpackInstance(saved.instance), id);
}

export function leaveEditor(): void {
  const { id } = useEditor.getState();
  closeEditor();
  if (id) notify({ tone: 'info', title: 'The draft is kept', detail: 'It is under Saved in the instance library.' });
}

/** Makes the draft the instance on screen. Its record goes only once the instance has been saved. */
export async function applyDraft(): Promise<void> {
  const { draft, id } = useEditor.getState();
  if (!draft) return;
  const { open } = useWorkspace.getState();
  const name = draft.name.trim() || 'Untitled';
  if (draft.instance === open.instance && id === null) return closeEditor();
  assertSound(draft.instance);
  openInstance({
    name,
    instance: withTravel(draft.instance),
    source: { kind: 'file' },
    bestKnown: recognisedBest(draft),
  });
  await saveNow();
  if (id && isSaved()) await deleteDraft(id);
}
