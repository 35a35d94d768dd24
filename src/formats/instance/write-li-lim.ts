// Writes Li & Lim's layout, and says what that cannot hold.

import { caveatText } from '../../model/caveats';
import { DEPOT, type Instance } from '../../model/instance';

/** What Li & Lim's layout has no place for. Empty if the instance can be written in it. */
export function lostInLiLim({ stops, matrices, speed, coordinates, clock }: Instance): string[] {
  const isGeographic = coordinates === 'geographic';
  const losses = {
    'the travel matrix': matrices && speed === undefined,
    'the speed': speed !== undefined && (isGeographic || speed !== 1),
    'latitude and longitude': isGeographic,
    'the stop names': stops.some(({ name }) => name),
    'the clock times': clock,
    'the stop ids': stops.some(({ id }) => id < stops[DEPOT].id),
  };
  return Object.entries(losses).flatMap(([loss, applies]) => (applies ? [loss] : []));
}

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
