// Turns the lists of words that any solution format gives into routes of the instance.

import { InputError } from '../../model/input-error';
import { DEPOT, type Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import type { SolutionReading } from '../common/reading';
import type { RouteLine } from './format';

/** Room for one route through every stop. */
export const LONGEST_ROUTE = 100_000;

export const wordsOf = (text: string): string[] => text.split(/[\s,;"]+/).filter((word) => word && word !== '->');

/** The routes' own numbers mean nothing, and any stated cost is passed over. */
export function readRouteLists(lines: readonly RouteLine[], text: string, instance: Instance): SolutionReading {
  const routes = lines.filter(({ words }) => words.length > 0);
  if (routes.length === 0) throw new InputError('No routes were found. Each needs a line such as “Route 1 : 5 3 7 8”.');
  const shift = [0, 1, -1].find((by) => visitsAllOnce(routes, instance, by)) ?? 0;
  const warnings = [];
  if (shift !== 0)
    warnings.push(
      `The solution numbers its stops one ${shift > 0 ? 'lower' : 'higher'} than the instance, and was read so.`,
    );
  if (/^cost\b/im.test(text)) warnings.push('Ignored the stated cost, which is always recomputed.');
  return { solution: solutionOf(routes, instance, shift), warnings };
}

/** Only a complete solution is proof enough that a file counts its stops from another start. */
function visitsAllOnce(routes: readonly RouteLine[], { stops }: Instance, shift: number): boolean {
  const ids = routes.flatMap(({ words }) => words.map((word) => Number(word) + shift));
  const visited = ids.filter((id) => id !== stops[DEPOT].id);
  const distinct = new Set(visited);
  return visited.length === stops.length - 1 && stops.slice(1).every(({ id }) => distinct.has(id));
}

function solutionOf(routes: readonly RouteLine[], instance: Instance, shift: number): Solution {
  const indexOf = new Map(instance.stops.map((stop, index) => [stop.id, index]));
  return routes
    .map(({ line, words }) => {
      const stops = words.map((word) => {
        const stop = /^\d+$/.test(word) ? indexOf.get(Number(word) + shift) : undefined;
        if (stop === undefined) throw new InputError(`the instance has no stop “${word.slice(0, 40)}”.`, line);
        return stop;
      });
      if (stops[0] === DEPOT) stops.shift();
      if (stops.at(-1) === DEPOT) stops.pop();
      if (stops.includes(DEPOT))
        throw new InputError('the route returns to the depot midway. Give each trip a line.', line);
      return stops;
    })
    .filter((stops) => stops.length > 0)
    .map((stops, vehicle) => ({ vehicle, stops }));
}
