// The arcs that a mathematical model drives, as its solver prints them: “x[0,4,1] = 1” or “x_0_4 1”.

import type { RouteLine, SolutionFormat } from './format';

export interface Arc {
  readonly from: string;
  readonly to: string;
  readonly line?: number;
}

const VARIABLE = /^\W*x[[(_] ?(\d+)[,_\][ ]+(\d+)(?:[,_\][ ]+(\d+))?[\])]?(?:[\s:=,;]+(-?[\d.]+(?:e[+-]?\d+)?))?\s*$/i;

/** Follows the arcs from each that leaves `start`, in whatever order they are listed. Null if any is left over. */
export function routesAlong(arcs: readonly Arc[], start: string): RouteLine[] | null {
  const next = new Map(arcs.map(({ from, to }) => [from, to]));
  const routes = arcs
    .filter(({ from }) => from === start)
    .map(({ to, line }) => {
      const words = [start, to];
      for (let stop = to; stop !== start && next.has(stop); words.push(stop)) {
        const from = stop;
        stop = next.get(from) as string;
        next.delete(from);
      }
      return { line, words };
    });
  return routes.reduce((sum, { words }) => sum + words.length - 1, 0) === arcs.length ? routes : null;
}

export const arcsFormat: SolutionFormat = {
  isExclusive: true,
  recognise: ({ hasLine }) => (hasLine(VARIABLE) ? 'shaped' : null),
  *listingsIn({ lines, finder }) {
    const variables = lines.flatMap(({ line, content }) => {
      const [, first, second, third, value = '1'] = VARIABLE.exec(content) ?? [];
      return first && Number(value) > 0.5 ? { line, indices: [first, second, third] } : [];
    });
    if (variables.length === 0) return;
    // The vehicle's index comes last or first.
    const listings = (variables[0].indices[2] ? [0, 1] : [0]).flatMap((at) => {
      const arcs = variables.map(({ line, indices }) => ({ line, from: indices[at], to: indices[at + 1] }));
      const routes = routesAlong(arcs, String(finder.instance.stops[0].id));
      return routes ? { routes } : [];
    });
    yield listings;
  },
};
