// Picks the words that may be stops out of a line of text.

import { endNamed } from '../text/words';
import { VEHICLE_WORDS } from './format';
import type { StopFinder } from './stop-finder';

export interface Token {
  readonly word: string;
  /** The text between the token before and this one. */
  readonly gap: string;
  readonly start: number;
  readonly end: number;
}

export const ARROW = /-+>|=+>|[>→⇒⟶➔➜➝➡]/;
export const NAMES_VEHICLE = new RegExp(`(?<!\\p{L})(${VEHICLE_WORDS})(?!\\p{L})`, 'iu');

const VEHICLE_LABEL = new RegExp(
  `^.{0,120}?(?<!\\p{L})(?:${VEHICLE_WORDS}|[rvkt](?=\\d))[\\s_#,;"'[(-]{0,9}(?:(?:no|nr|id)\\.?\\s*)?(?:(\\d+)[\\])]?|(?<=[\\s_-])\\p{L}[\\w-]*(?=\\s*:))` +
    `(?:[\\s,;"']*(?:\\([^()]*\\)\\s*)?(?::|=(?!>))|\\s*(?=[[({]\\s*[\\d[(]|$)|\\s+[-–—|]\\s+(?=\\S+(?:\\s+\\d|,|\\s*-?>|-\\d)))`,
  'iu',
);
const ROW_LABEL = /^[\s"]*#?(\d+)(?:\t{2,}(?=[^\t]*$)|\s*:(?!\d\d:)|\s*\)|\.\s|\t+\s*(?=\d+[ ,-]+\d[^\t]*$))/;

/** Parts “Route 3 :” or “3)” from what follows it. */
export function splitLabel(content: string): { label: string; number?: number; body: string } {
  const match = VEHICLE_LABEL.exec(content) ?? ROW_LABEL.exec(content);
  if (!match) return { label: '', body: content };
  return { label: match[0], number: match[1] ? Number(match[1]) : undefined, body: content.slice(match[0].length) };
}

const WORD = /\d+(?:[.:]\d+)+\p{L}*|(?<![\p{L}\p{N}>-])[+-]\d+(?![.\d])|\d+\+|[\p{L}\p{N}_]+/gu;
const FILLER = /^(node|stop|customer|client|task|job|location|request|order|id|up|off)$/i;

export function tokensOf(text: string, finder: StopFinder): Token[] {
  // Most lines of most files.
  if (/^[\d ]*$/.test(text))
    return [...text.matchAll(/(?<! )( *)(\d+)/g)].map(({ 0: all, 1: gap, 2: word, index }) => ({
      word,
      gap,
      start: index + gap.length,
      end: index + all.length,
    }));
  const isSigned = /\d\+|\+\d|\d-(\s|$)/.test(text);
  const words = [...(isSigned ? text.replace(/(\d)-(?![>\d-])/g, '$1d') : text).matchAll(WORD)].map((match) => ({
    word: match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
  // “101.0” is a cost beside whole numbers, and a stop where all are written so.
  const hasWholeNumbers = words.some(({ word }) => /^\d+$/.test(word));
  const isStop = (word: string) =>
    /^\d+[.:]/.test(word)
      ? !hasWholeNumbers && /^\d+\.0+$/.test(word)
      : (isSigned || word[0] !== '-') && finder.looksLikeStop(word);
  const isAction = (word = '') => word.length > 2 && !/load/i.test(word) && !finder.isName(word) && !!endNamed(word);
  const isClose = (a: number, b: number) =>
    !!words[b] && /^[ :(#_-]{1,2}$/.test(text.slice(words[a].end, words[b].start));
  const tokens: Token[] = [];
  let lead = -1;
  for (let at = 0; at < words.length; at++) {
    const length = nameLength(text, words, at, finder);
    const last = at + Math.max(1, length) - 1;
    let word = text.slice(words[at].start, words[last].end);
    if (length === 0) word = words[at].word;
    if (length === 0 && !isStop(word)) {
      const leads = (FILLER.test(word) || isAction(word)) && isClose(at, at + 1);
      lead = leads ? (lead < 0 ? at : lead) : -1;
      continue;
    }
    const before = lead < 0 ? undefined : words.slice(lead, at).find((each) => isAction(each.word));
    const after = !before && isAction(words[last + 1]?.word) && isClose(last, last + 1) ? words[last + 1] : undefined;
    const start = words[lead < 0 ? at : lead].start;
    const { end } = after ?? words[last];
    const action = (before ?? after)?.word;
    const gap = text.slice(tokens.at(-1)?.end ?? 0, start);
    tokens.push({ word: action ? `${endNamed(action)} ${word}` : word, gap, start, end });
    at = last + (after ? 1 : 0);
    lead = -1;
  }
  return tokens;
}

/** How many words from `at` on make up a stop's name; 0 if they are none, or one word that needs no joining. */
function nameLength(text: string, words: readonly { start: number; end: number }[], at: number, finder: StopFinder) {
  for (let length = Math.min(finder.longestName, words.length - at); length > 1; length--) {
    const name = text.slice(words[at].start, words[at + length - 1].end);
    if (/\p{L}/u.test(name) && !ARROW.test(name) && finder.isName(name)) return length;
  }
  return 0;
}

/** Drops what follows a stop in brackets, as in “7 Load(4)” or “7[08:30]”, but keeps “(pickup)”. */
export function withoutNotes(text: string): string {
  return text.replace(
    /(?<=[\p{L}\p{N}+])(?:(?: {1,3}\p{L}+)? ?(?:\([^()]{0,200}\)|\[[^[\]]{0,200}\]|\{[^{}]{0,200}\})|@[\d.:]+)+/gu,
    (note) => {
      const end = endNamed(/^ ?[([](\p{L}[\p{L} -]*)[)\],]/u.exec(note)?.[1] ?? '');
      // In “Old Mill (08:30)” the word before the bracket belongs to the name.
      const word = /^ +\p{L}+(?= [([{])/u.exec(note)?.[0] ?? '';
      return end ? ` ${end}` : word;
    },
  );
}

/** “(7, 510), (8, 540)” gives “7, 8”. */
export const firstOfEachTuple = (text: string): string =>
  text.replace(/[([]\s*['"]?([\w+-]+)['"]?\s*,([^()[\]]{1,200})[)\]]/g, (_, first, rest) => {
    const end = endNamed(rest.split(',')[0]);
    return end ? `${end} ${first}` : first;
  });

/** Brings spellings such as “Pickup(7)”, “P-A”, “A+” and “3 and 6” into forms that `tokensOf` reads. */
export function respelled(text: string): string {
  const plain = text
    .replace(/\b(?:np\.)?int\d*\((\d+)\)/g, '$1')
    .replace(/\b(pickup|delivery|dropoff|node|stop|customer)\((\w+)\)/gi, '$1 $2')
    .replace(/(?<=\d),? and (?=\d+\.?$)/, ' ');
  const lettered = /\bP-\w/.test(plain)
    ? plain.replace(/\bP-(?=\w)/g, 'pickup_').replace(/\bD-(?=\w)/g, 'delivery_')
    : plain;
  return /\p{L}[+-]([\s,]|$)/u.test(lettered) && /\p{L}\+/u.test(lettered)
    ? lettered.replace(/(?<=\p{L})([+-])(?=[\s,\]]|$)/gu, (sign) => (sign === '+' ? '_pickup' : '_delivery'))
    : lettered;
}
