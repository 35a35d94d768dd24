// Names each request in a way that outlasts changes to its table, which renumber the stops.

import { type Instance, requestsOf } from '../../model/instance';
import { oneLine } from './user-text';

/** A request as a saved plan knows it: its key, and the ids that its stops had then. */
export interface SavedOrder {
  readonly order: string;
  readonly pickup: number;
  readonly delivery: number;
}

const TAG = / ?#[\da-f]{4}(\.\d+)?$/;

/** Without what a spreadsheet adds or takes away: the quote that disarms a formula, and leading zeros. */
export const comparable = (key: string): string =>
  oneLine(key.normalize())
    .replace(/^'+(?=[=+\-@])/, '')
    .replace(/^0+(?=\d+$)/, '');

export const hasLabels = ({ stops }: Instance): boolean => stops.slice(1).some(({ order, name }) => order || name);

/**
 * By stop. The key is the order's label. Without one of its own, it is the stops' names and a tag that tells
 * namesakes apart, as “Mill to Bakery #3f9a”. An instance with neither labels nor names has no keys.
 */
export function orderKeys(instance: Instance): Map<number, string> {
  const { stops } = instance;
  const requests = hasLabels(instance) ? requestsOf(instance) : [];
  const labelOf = (request: number) => oneLine(stops[request].order ?? '');
  const labels = grouped(requests, (request) => comparable(labelOf(request)));
  const uses = new Map<string, number>();
  const keys = new Map<number, string>();
  for (const request of requests) {
    const { name, partner } = stops[request];
    let key = labelOf(request);
    if (!key || labels.get(comparable(key))?.length !== 1) {
      const names = [...new Set([name, stops[partner].name])].filter(Boolean).join(' to ');
      key = oneLine(`${key || names} #${tagOf(instance, request)}`);
    }
    const twins = uses.get(comparable(key)) ?? 0;
    uses.set(comparable(key), twins + 1);
    for (const stop of [request, partner]) keys.set(stop, twins > 0 ? `${key}.${twins + 1}` : key);
  }
  return keys;
}

/** From the request's own figures. A window left open takes the depot's hours, which other rows may change. */
function tagOf({ stops, coordinates }: Instance, request: number): string {
  const [depot] = stops;
  const figures = [stops[request], stops[stops[request].partner]].flatMap(({ x, y, demand, early, late }) => [
    coordinates !== 'layout' && [x, y],
    demand,
    early > depot.early && early,
    late < depot.late && late,
  ]);
  const hash = [...figures.join()].reduce((sum, sign) => (sum * 251 + sign.charCodeAt(0)) % 65_521, 0);
  return hash.toString(16).padStart(4, '0');
}

/** Every request, served or not, as a user may yet write its ids into the routes. */
export function savedOrders(instance: Instance): SavedOrder[] {
  const { stops } = instance;
  return [...orderKeys(instance)]
    .filter(([stop]) => stops[stop].kind === 'pickup')
    .map(([stop, order]) => ({ order, pickup: stops[stop].id, delivery: stops[stops[stop].partner].id }));
}

/** The request that each saved key means in the instance. A key whose order is gone is left out. */
export function requestsByKey(saved: readonly string[], instance: Instance): Map<string, number> {
  const keys = orderKeys(instance);
  const keyOf = (request: number) => comparable(keys.get(request) ?? '');
  const untagged = (key: string) => comparable(key.replace(TAG, ''));
  const requests = requestsOf(instance);
  const byKey = grouped(requests, keyOf);
  const byName = grouped(requests, (request) => untagged(keyOf(request)));
  const savedByName = grouped(saved, untagged);
  const found = new Map<string, number>();
  for (const key of saved) {
    const name = untagged(key);
    // A request whose figures were changed is still known by a name that no other has, then or now.
    const isAlone = name !== '' && savedByName.get(name)?.length === 1 && byName.get(name)?.length === 1;
    const [request] = byKey.get(comparable(key)) ?? ((isAlone && byName.get(name)) || []);
    if (request !== undefined) found.set(key, request);
  }
  return found;
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
