// A comma or a space may part the values of a list, or stand inside one of them.

import { InputError } from './input-error';
import { type FigureRules, figureFrom, isFigure } from './typed-figures';

const ANY_MARK = /[\s,;]+/;
/** The surest first. */
const CLEAR_MARKS = [/;/, /;|,\s|\s,|,$/, /[\s;]+,?|,\s|,$/];
/** Nobody writes a value as “000” or “05” after one without such zeros, so these digits continue a number. */
const CONTINUED = /(?<![\d.])(0|[1-9]\d*)(,0\d| 0\d\d)/;

const partsOf = (text: string, mark: RegExp) => text.split(mark).flatMap((part) => part.trim() || []);
const rises = (values: readonly number[]) => values.every((value, at) => at === 0 || value > values[at - 1]);

/**
 * The texts of a list's values. “1,2,3” and “100,200” are lists. A comma is inside a value where something else parts
 * the values, as in “500, 1,500” and “0,9; 0,95”, or where zeros show it, as in “1,000”.
 */
export function itemsFrom(typed: string, rules: FigureRules = {}): string[] {
  const text = typed.replace(/(?<=\d)([\u00a0\u2009\u202f](?=\d{3}\b)|\s(?=%|(k|m?s|sec\w*|min\w*|h|hours?)\b))/gi, '');
  const unbounded = { unit: rules.unit };
  const isValue = (part: string) => isFigure(part.replace(/%$/, ''), unbounded);
  const valuesOf = (parts: string[]) => parts.map((part) => figureFrom(part.replace(/%$/, ''), unbounded));
  const short = partsOf(text, ANY_MARK);
  const long = CLEAR_MARKS.map((mark) => partsOf(text, mark)).find((parts) => parts.every(isValue));
  if (!short.every(isValue)) return short;
  if (CONTINUED.test(text)) return long ?? withZerosJoined(text);
  if (!long || long.length === short.length) return short;

  const fits = (part: string) => isFigure(part, rules);
  if (long.length === 1) return short.some(fits) ? short : long;
  if (!short.every((part) => fits(part) && /\d$/.test(part))) return long;
  const asShort = valuesOf(short);
  const hasDecimalCommas = long.some((part) => /\d,(?!\d{3}\b)|\b(0|\d{4,}),/.test(part));
  const hasRepeats = new Set(asShort).size < asShort.length;
  if (rules.integer && hasDecimalCommas && !hasRepeats) return short;
  if (text.includes(';')) return long;
  // Values in order, as in “10,100, 500”, only lack a space.
  if (rises(asShort) || rises(asShort.toReversed())) return short;
  return !hasDecimalCommas || hasRepeats || rises(valuesOf(long)) ? long : refuseAsUnclear();
}

/** “100,1,000,10,000” is clear, but in “1,500,2,000” the 500 may be a value or the end of one. */
function withZerosJoined(text: string): string[] {
  const joined = text.replace(/(?<=[1-9]\d*(?:[, ]0\d\d)*)[, ](?=0\d\d\b)/g, '');
  return CONTINUED.test(joined) || /\d[, ][1-9]\d\d\b/.test(text) ? refuseAsUnclear() : partsOf(joined, ANY_MARK);
}

function refuseAsUnclear(): never {
  throw new InputError('It is unclear where each value ends. Part the values with semicolons, as in 0,5; 1,000.');
}
