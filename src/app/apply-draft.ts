import { assertSound } from '../documents/packed-instance';
import { dropDraft } from '../features/editor/drafts';
import { closeEditor, useEditor } from '../features/editor/store';
import { withTravel } from '../model/travel';
import { recognisedBest } from '../session/benchmarks';
import { useSession } from '../session/store';
import { openInstance } from '../session/work';
import { isOnScreenSaved, saveNow } from './saving/autosave';

/** Makes the draft the instance on screen. Its record goes only once the instance has been saved. */
export async function applyDraft(): Promise<void> {
  const { draft, id } = useEditor.getState();
  if (!draft) return;
  const { open } = useSession.getState();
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
  if (id && isOnScreenSaved()) await dropDraft(id);
}
