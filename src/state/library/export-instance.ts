import { lostInLiLim, writeLiLim } from '../../formats/li-lim';
import { InputError } from '../../model/input-error';
import { DEPOT } from '../../model/instance';
import { download } from '../download';
import { notify } from '../notices';
import { useWorkspace } from '../workspace';
import { runJob } from './jobs';

export async function exportInstanceJson(): Promise<void> {
  const { name, instance } = useWorkspace.getState().open;
  const portable = instance.speed === undefined ? instance : { ...instance, matrices: undefined };
  const blob = await runJob(`Writing ${name}`, (reader) => reader.call((api) => api.writeJson(portable, name)));
  download(`${name}.json`, blob, 'application/json');
}

export function exportLiLim(): void {
  const { name, instance } = useWorkspace.getState().open;
  const lost = lostInLiLim(instance);
  if (lost.length > 0) throw new InputError(`Li & Lim’s layout would lose ${lost.join(', ')}. JSON keeps everything.`);
  const { id } = instance.stops[DEPOT];
  if (id !== 0)
    notify({ tone: 'warning', title: `Every id is lowered by ${id}, as the depot is 0 in Li & Lim’s layout` });
  download(`${name}.txt`, writeLiLim(instance));
}
