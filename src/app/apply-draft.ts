import { assertSound } from '../documents/packed-instance';
import { dropDraft } from '../features/editor/drafts';
import { closeEditor, useEditor } from '../features/editor/store';
import { instanceIdOf } from '../instances/fingerprint';
import type { Instance, NamedInstance } from '../model/instance';
import { withObjective } from '../model/objective';
import { withTravel } from '../model/travel';
import { recognisedBest } from '../session/benchmarks';
import { useSession } from '../session/store';
import { openInstance } from '../session/work';
import { changeObjective } from './change-objective';
import { isOnScreenSaved, saveNow } from './saving/autosave';

/** The editor's own name for a copy is no change. */
function differsOnlyInObjective({ name, instance }: NamedInstance, open: NamedInstance): boolean {
  const idOf = (each: Instance) => instanceIdOf({ name: open.name, instance: each });
  const [own, other] = [instance, open.instance].map((each) => idOf(withObjective(each, 'vehicles')));
  return [open.name, `${open.name} (edited)`].includes(name) && own === other && idOf(instance) !== idOf(open.instance);
}

/** Makes the draft the instance on screen. Its record goes only once the instance has been saved. */
export async function applyDraft(): Promise<void> {
  const { draft, id } = useEditor.getState();
  if (!draft) return;
  const { open, setAside } = useSession.getState();
  const name = draft.name.trim() || 'Untitled';
  if (draft.instance === open.instance && id === null) return closeEditor();
  assertSound(draft.instance);
  const edited = { name, instance: withTravel(draft.instance) };
  if (!setAside && differsOnlyInObjective(edited, open)) {
    await changeObjective(draft.instance);
    closeEditor();
  } else openInstance({ ...edited, source: { kind: 'file' }, bestKnown: recognisedBest(draft) });
  await saveNow();
  if (id && isOnScreenSaved()) await dropDraft(id);
}
