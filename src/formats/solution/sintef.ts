// SINTEF's layout: a free header, then a line `Route 1 : 5 3 7 …` for each vehicle.

import { splitLines } from '../text/decode';
import type { SolutionFormat } from './format';
import { LONGEST_ROUTE, wordsOf } from './route-lists';

const ROUTE_LINE = /^[\s"]*route[\s#,;"]*\d+[\s,;"]*:(.*)$/i;

export const sintefFormat: SolutionFormat = {
  recognise: ({ hasLine }) => (hasLine(ROUTE_LINE) ? 'marked' : null),
  routesIn: (text) =>
    splitLines(text, LONGEST_ROUTE).flatMap(({ line, content }) => {
      const match = ROUTE_LINE.exec(content);
      return match ? [{ line, words: wordsOf(match[1]) }] : [];
    }),
};
