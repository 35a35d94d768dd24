import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';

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
