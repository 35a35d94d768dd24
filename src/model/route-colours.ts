import type { Instance } from './instance';
import type { Solution } from './solution';

export const ROUTE_COLOURS = 12;

/**
 * A colour for each route, by vehicle. A route keeps the one it had, unless it shares it while another is free. Once all
 * are taken, a route gets the one whose nearest holder is farthest away, on the map and in the list.
 */
export function colourRoutes(
  { stops }: Instance,
  routes: Solution,
  before: ReadonlyMap<number, number>,
): Map<number, number> {
  const colours = new Map<number, number>();
  const holders = Array.from({ length: ROUTE_COLOURS }, (): number[] => []);
  const give = (index: number, colour: number) => {
    colours.set(routes[index].vehicle, colour);
    holders[colour].push(index);
  };
  const rest = [...routes.keys()].filter((index) => {
    const colour = before.get(routes[index].vehicle);
    if (colour === undefined || holders[colour].length > 0) return true;
    give(index, colour);
    return false;
  });
  const middle = (index: number) => stops[routes[index].stops[routes[index].stops.length >> 1] ?? 0];
  const apart = (a: number, b: number) =>
    Math.abs(a - b) === 1 ? -1 : Math.hypot(middle(a).x - middle(b).x, middle(a).y - middle(b).y);
  for (const index of rest) {
    const { vehicle } = routes[index];
    const room = holders.map((others) => Math.min(...others.map((other) => apart(index, other))));
    const most = Math.max(...room);
    const own = before.get(vehicle);
    const usual = vehicle % ROUTE_COLOURS;
    if (own !== undefined && most < Infinity && room[own] >= 0) give(index, own);
    else give(index, room[usual] === most ? usual : room.indexOf(most));
  }
  return colours;
}
