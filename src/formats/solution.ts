// SINTEF's layout: a free header, then a line `Route 1 : 5 3 7 …` per vehicle.
import { InputError } from '../model/input-error';
import { DEPOT, type Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { splitLines } from './decode';
import type { SolutionReading } from './reading';

const ROUTE_LINE = /^[\s"]*route[\s#,;"]*\d+[\s,;"]*:(.*)$/i;

/** The routes' own numbers mean nothing, and any stated cost is passed over. */
export function readRoutes(text: string, instance: Instance): SolutionReading {
  const indexOf = new Map(instance.stops.map((stop, index) => [stop.id, index]));
  const routes: number[][] = [];
  for (const [index, line] of splitLines(text).entries()) {
    const words =
      ROUTE_LINE.exec(line)?.[1]
        .split(/[\s,;"]+/)
        .filter(Boolean) ?? [];
    const stops = words.map((word) => {
      const stop = /^\d+$/.test(word) ? indexOf.get(Number(word)) : undefined;
      if (stop === undefined) throw new InputError(`the instance has no stop “${word.slice(0, 40)}”.`, index + 1);
      return stop;
    });
    if (stops[0] === DEPOT) stops.shift();
    if (stops.at(-1) === DEPOT) stops.pop();
    if (stops.includes(DEPOT))
      throw new InputError('the route returns to the depot midway. Give each trip a line.', index + 1);
    if (stops.length > 0) routes.push(stops);
  }
  if (routes.length === 0) throw new InputError('No routes were found. Each needs a line such as “Route 1 : 5 3 7 8”.');
  return { solution: routes.map((stops, vehicle) => ({ vehicle, stops })), warnings: [] };
}

/** Lists of the file's own stop ids. */
export function routeIds(instance: Instance, solution: Solution): number[][] {
  return solution
    .filter(({ stops }) => stops.length > 0)
    .map(({ stops }) => stops.map((stop) => instance.stops[stop].id));
}

export function writeSolution(
  instance: Instance,
  solution: Solution,
  header: { name: string; reference: string },
): string {
  const oneLine = (text: string) => text.replace(/\s+/g, ' ');
  const lines = [
    `Instance name : ${oneLine(header.name)}`,
    'Authors       : PDPTW Lab',
    `Date          : ${new Date().toISOString().slice(0, 10)}`,
    `Reference     : ${oneLine(header.reference)}`,
    'Solution',
    ...routeIds(instance, solution).map((ids, index) => `Route ${index + 1} : ${ids.join(' ')}`),
  ];
  return `${lines.join('\n')}\n`;
}
