// What `solve --json` prints.

import { parseJson } from '../text/decode';
import type { SolutionFormat } from './format';

export const solveJsonFormat: SolutionFormat = {
  recognise: ({ isJson, text }) =>
    isJson && /"routes"\s*:\s*\[\s*\[/.test(text) && !/"format"/.test(text) ? 'marked' : null,
  routesIn(text) {
    const { routes } = /^\s*\{/.test(text) ? (parseJson(text) as { routes?: unknown }) : {};
    return Array.isArray(routes) && routes.every(Array.isArray)
      ? routes.map((ids) => ({ words: ids.map((id) => JSON.stringify(id)) }))
      : [];
  },
};
