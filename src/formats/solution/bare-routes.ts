// A line of stop ids for each vehicle, with no label.

import { splitLines } from '../text/decode';
import type { SolutionFormat } from './format';
import { LONGEST_ROUTE, wordsOf } from './route-lists';

const startsWithId = (words: readonly string[]) => words.length > 1 && /^\d+$/.test(words[0]);

/** Rows of whole numbers in which, the depot at the ends apart, hardly any comes twice. */
function areBareRoutes(lines: readonly string[][]): boolean {
  const routes = lines.filter(startsWithId);
  const ids = routes.flatMap((words) => (words[0] === words.at(-1) ? words.slice(1, -1) : words));
  const isFleetLineAlone = routes.length === 1 && routes[0].length === 3;
  return (
    ids.length > 1 && !isFleetLineAlone && ids.every((id) => /^\d+$/.test(id)) && new Set(ids).size > 0.9 * ids.length
  );
}

export const bareRoutesFormat: SolutionFormat = {
  recognise: ({ lines }) => (areBareRoutes(lines.map(({ content }) => wordsOf(content))) ? 'shaped' : null),
  routesIn: (text) =>
    splitLines(text, LONGEST_ROUTE)
      .map(({ line, content }) => ({ line, words: wordsOf(content) }))
      .filter(({ words }) => startsWithId(words)),
};
