// Writes Li & Lim's layout, and says what that cannot hold.

import { caveatText } from '../../model/caveats';
import { DEPOT, type Instance } from '../../model/instance';

/** All that the layout has no place for. An instance with any of it would be read back as another. */
const CANNOT_HOLD: Record<string, (instance: Instance) => unknown> = {
  'the objective': ({ objective }) => objective,
  'the travel matrix': ({ matrices, speed }) => matrices && speed === undefined,
  'the speed': ({ speed, coordinates }) => speed !== undefined && (coordinates === 'geographic' || speed !== 1),
  'latitude and longitude': ({ coordinates }) => coordinates === 'geographic',
  'the stop names': ({ stops }) => stops.some(({ name }) => name),
  'the clock times': ({ clock }) => clock,
  'the stop ids': ({ stops }) => stops.some(({ id }) => id < stops[DEPOT].id),
};

/** Empty if the instance can be written in Li & Lim's layout. */
export const lostInLiLim = (instance: Instance): string[] =>
  Object.keys(CANNOT_HOLD).filter((loss) => CANNOT_HOLD[loss](instance));

/** What a file in Li & Lim's layout will not say, though it holds the same problem. */
export function warningsForLiLim(instance: Instance): string[] {
  const { id } = instance.stops[DEPOT];
  const caveats = caveatText(instance);
  return [
    ...(id === 0 ? [] : [`Every id is lowered by ${id}, as the depot is 0 in Li & Lim's layout.`]),
    ...(caveats ? [`Li & Lim's layout has no place for these caveats, which JSON keeps: ${caveats}`] : []),
  ];
}

/** See `lostInLiLim` first. Ids are shifted to give the depot 0, and an unlimited fleet becomes one vehicle per request. */
export function writeLiLim({ stops, capacity, fleet }: Instance): string {
  const idOf = (index: number) => stops[index].id - stops[DEPOT].id;
  const rows = stops.map(({ x, y, demand, early, late, service, kind, partner }, index) => {
    const partners = [kind === 'delivery' ? idOf(partner) : 0, kind === 'pickup' ? idOf(partner) : 0];
    return [idOf(index), x, y, demand, early, late, service, ...partners];
  });
  return [[fleet ?? (stops.length - 1) / 2, capacity, 1], ...rows].map((row) => `${row.join('\t')}\n`).join('');
}
