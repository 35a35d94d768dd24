// Leads from the ids in a saved plan, by way of their orders, to the stops of the instance as it is now.

import { InputError } from '../../model/input-error';
import { DEPOT, type Instance } from '../../model/instance';
import { firstFew } from '../../model/wording';
import { quoted } from '../text/words';
import { comparable, hasLabels, requestsByKey } from './order-keys';
import type { SavedStop } from './saved-plan';
import type { Numbering } from './stop-finder';

/** No numbering means that the file's ids are all there is to go by. */
export function savedNumbering(
  saved: readonly SavedStop[],
  instance: Instance,
): { numbering?: Numbering; warnings: string[] } {
  if (saved.length === 0 || !hasLabels(instance)) return { warnings: [] };
  const byId = new Map(saved.map((stop) => [stop.id, stop]));
  const meaning = (stop?: SavedStop) => `${stop?.end} ${comparable(stop?.order ?? '')}`;
  const torn = saved.find((stop) => meaning(stop) !== meaning(byId.get(stop.id)));
  if (torn)
    return {
      warnings: [`The file gives stop ${torn.id} two meanings, so its stops were read by id, and not by order.`],
    };

  const { stops } = instance;
  const orders = [...new Set(saved.map(({ order }) => order))];
  const requests = requestsByKey(orders, instance);
  const gone = orders.filter((order) => !requests.has(order)).map(quoted);
  if (requests.size === 0)
    throw new InputError(`The plan is for other orders. The instance has none of these: ${firstFew(gone, 5, ', ')}.`);

  const stopOf = new Map<number, number>();
  for (const { id, end, order } of saved) {
    const request = requests.get(order);
    if (request !== undefined) stopOf.set(id, end === 'pickup' ? request : stops[request].partner);
  }
  const isRenumbered = [...stopOf].some(([id, stop]) => stops[stop].id !== id);
  // An id that the file does not list is safe to take as it stands only while the others hold.
  for (const [stop, { id }] of stops.entries())
    if (!byId.has(id) && (stop === DEPOT || !isRenumbered)) stopOf.set(id, stop);
  const numbering: Numbering = {
    stopsOf: (id) => (stopOf.has(id) ? [stopOf.get(id) as number] : []),
    gone: new Set([...byId.keys()].filter((id) => !stopOf.has(id))),
    ...(isRenumbered && {
      assumed: "The stops' ids have changed since the plan was saved, so its stops were found by their orders.",
      advice: 'The ids have changed since the plan was saved, so name a new stop by its order, as in “pickup A”.',
    }),
  };
  const [subject, them] = gone.length > 1 ? ['orders', 'their'] : ['order', 'its'];
  const warning = `The instance no longer has the ${subject} ${firstFew(gone, 20, ', ')}, so the plan is read without ${them} stops.`;
  return { numbering, warnings: gone.length > 0 ? [warning] : [] };
}
