import { faultsOf } from '../features/editor/faults';
import { type Draft, useEditor } from '../features/editor/store';
import { lostInLiLim, warningsForLiLim, writeLiLim } from '../formats/instance/write-li-lim';
import { InputError } from '../model/input-error';
import { withTravel } from '../model/travel';
import { download } from '../services/download';
import { notify } from '../services/notices';
import { withReader } from '../services/reader-tasks';
import { useSession } from '../session/store';

/** The editor's draft while that is on screen. A draft that could not be opened again is refused. */
function instanceAtHand(): Draft {
  const { draft } = useEditor.getState();
  if (!draft) return useSession.getState().open;
  const { general, requests } = faultsOf(draft.instance);
  const fault =
    general ?? [...requests.values()].at(0) ?? (draft.instance.stops.length > 1 ? null : 'It has no requests.');
  if (fault) throw new InputError(`The draft is not a valid instance yet. ${fault} A project file keeps it as it is.`);
  return { name: draft.name.trim() || 'Untitled', instance: withTravel(draft.instance) };
}

export async function exportInstanceJson(): Promise<void> {
  const { name, instance } = instanceAtHand();
  const portable = instance.speed === undefined ? instance : { ...instance, matrices: undefined };
  const blob = await withReader(`Writing ${name}`, (reader) => reader.call((api) => api.writeJson(portable, name)));
  download(`${name}.json`, blob, 'application/json');
}

export function exportLiLim(): void {
  const { name, instance } = instanceAtHand();
  const lost = lostInLiLim(instance);
  if (lost.length > 0) throw new InputError(`Li & Lim’s layout would lose ${lost.join(', ')}. JSON keeps everything.`);
  const detail = warningsForLiLim(instance).join('\n');
  if (detail) notify({ tone: 'warning', title: `The file does not say all about ${name}`, detail });
  download(`${name}.txt`, writeLiLim(instance));
}
