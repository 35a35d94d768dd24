// SINTEF's layout: a free header, then a line `Route 1 : 5 3 7 …` per vehicle. Bare routes are read too.
import { InputError } from '../model/input-error';
import { DEPOT, type Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { type Line, parseJson, splitLines } from './decode';
import type { SolutionReading } from './reading';

export const ROUTE_LINE = /^[\s"]*route[\s#,;"]*\d+[\s,;"]*:(.*)$/i;
/** Room for one route through every stop. */
const LONGEST_ROUTE = 100_000;

export const wordsOf = (text: string): string[] => text.split(/[\s,;"]+/).filter((word) => word && word !== '->');

interface RouteLine {
  readonly line?: number;
  readonly words: readonly string[];
}

/** The routes' own numbers mean nothing, and any stated cost is passed over. */
export function readRoutes(text: string, instance: Instance): SolutionReading {
  const lines = /^\s*\{/.test(text) ? jsonRoutes(text) : textRoutes(splitLines(text, LONGEST_ROUTE));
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

function textRoutes(lines: readonly Line[]): RouteLine[] {
  const labelled = lines.flatMap(({ line, content }) => {
    const match = ROUTE_LINE.exec(content);
    return match ? [{ line, words: wordsOf(match[1]) }] : [];
  });
  if (labelled.length > 0) return labelled;
  return lines
    .map(({ line, content }) => ({ line, words: wordsOf(content) }))
    .filter(({ words }) => words.length > 1 && /^\d+$/.test(words[0]));
}

/** What `solve --json` prints. */
function jsonRoutes(text: string): RouteLine[] {
  const { routes } = parseJson(text) as { routes?: unknown };
  return Array.isArray(routes) && routes.every(Array.isArray)
    ? routes.map((ids) => ({ words: ids.map((id) => JSON.stringify(id)) }))
    : [];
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

/** The instance that a solution's header names, if any. */
export function instanceNamedIn(head: string): string | null {
  const named =
    /^[ \t"]*instance(?:[ \t_,;]*name)?[ \t",;]*:[ \t",;]*([^\r\n",;]+)/im.exec(head) ??
    /^\s*([a-z][\w.-]*)[ \t]*[\r\n]/i.exec(head);
  const name = named?.[1].trim();
  return name && !/^solution$/i.test(name) ? name : null;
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
