// What can be told from the text of JSON, before its routes are looked for.

import { wordsOfHeading } from '../text/words';
import { UNSERVED, VEHICLE_WORDS } from './format';
import { isStopKey } from './visit-headings';

const OF_A_PLAN = /^(best|final)|(route|tour|solution|plan|result|schedule|assignment|step)s?$/;
const OF_A_FLEET = new RegExp(`^(${VEHICLE_WORDS}|fleet|\\d|summary|meta|stat)`);
const LIST_OF_STOPS = /^(routes?|tours?|path|stops|visits|steps|sequence)$/;
const TOKEN = /(["'])((?:(?!\1)[^\\\n]|\\.)*)\1(\s*:\s*(?=[[{]\s*[^\s\]}]))?|[[\]{}]/g;

/** Whether it lists more than vehicles, such as orders or a matrix, and no routes. The text may be cut off. */
export function statesProblem(text: string): boolean {
  let [depth, listsMore] = [0, false];
  for (const [token, , name, opensList] of text.matchAll(TOKEN)) {
    if (token.length === 1) depth += '[{'.includes(token) ? 1 : -1;
    if (!opensList) continue;
    const key = wordsOfHeading(name).join(' ');
    if ((depth === 1 ? OF_A_PLAN : LIST_OF_STOPS).test(key)) return false;
    listsMore ||= depth === 1 && !OF_A_FLEET.test(key) && !UNSERVED.test(key) && !isStopKey(key);
  }
  return listsMore || (/["']pick_?up\w*["']\s*:/i.test(text) && /["'](deliver|drop)\w*["']\s*:/i.test(text));
}

/**
 * Also reads comment lines, a last comma, a record on each line, and what Python writes for one: single quotes, `None` and `NaN`.
 * Other text that only looks like JSON is left to the other formats.
 */
export function parsedLeniently(written: string): unknown {
  const text = /"\s*:/.test(written) ? written.replace(/^[ \t]*(```|\/\/|#).*$/gm, '') : written;
  if (!/^\s*[[{]/.test(text)) return undefined;
  const strict = () =>
    text.replace(
      /"(?:[^"\\\n]|\\.)*"|'([^'"\\\n]*)'|\b(nan|NaN|None)\b|-?Infinity|,(?=\s*[\]}])|\b(True|False)\b/g,
      (all, inner, none, truth) => {
        if (all === ',') return '';
        if (inner !== undefined) return `"${inner}"`;
        return all[0] === '"' ? all : none ? `"${none}"` : (truth?.toLowerCase() ?? 'null');
      },
    );
  for (const spelling of [() => text, strict, () => `[${strict().replace(/(?<=\})\s*\n\s*(?=\{)/g, ',')}]`]) {
    try {
      return JSON.parse(spelling());
    } catch {
      if (!/["']\s*:/.test(text)) return undefined;
    }
  }
}
