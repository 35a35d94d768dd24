// A workbook stores times and dates as numbers of days. Only a cell's number format tells them from other numbers.

export type CellKind = 'number' | 'time' | 'date' | 'time or date';

const UNIX_EPOCH_SERIAL = 25_569;
/** In days. */
const LONGEST_DURATION = 40;
const BUILT_IN: [CellKind, number[]][] = [
  ['time', [18, 19, 20, 21, 22, 32, 33, 45, 46, 47, 75, 76, 77, 78, 79, 80]],
  ['date', [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81]],
  // Times in Chinese, and dates in Japanese or Korean. A workbook does not say which language it was saved in.
  ['time or date', [34, 35, 52, 53, 55, 56]],
];

export function kindOfFormat(id: number, code?: string): CellKind {
  if (code === undefined) return BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'number';
  // Quoted and escaped parts are shown as they stand, and brackets hold a colour or a locale, but for [h], [m] and [s].
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?![hmsชนท]+\])[^\]]*\]|general|standard/gi, '').split(';')[0];
  if (/[0#?]/.test(signs.replace(/(?<=[sท]\]?)[.,]0+/gi, ''))) return 'number';
  // Thai has letters of its own for hours, minutes and seconds, and for days and years.
  if (/[hsชนท]|\[m/i.test(signs)) return 'time';
  return /[dyวป]/i.test(signs) ? 'date' : 'number';
}

/** A few days are a time of day or a duration; more are a date. */
export function textOfDays(days: number, kind: CellKind): string {
  if (kind === 'number' || !(days >= 0 && days < 1e6)) return String(days);
  const seconds = Math.round(days * 86_400);
  const stamp = new Date((seconds - UNIX_EPOCH_SERIAL * 86_400) * 1000).toISOString();
  const isDate = kind === 'date' || (kind === 'time or date' && days >= LONGEST_DURATION);
  if (isDate && Number.isInteger(days)) return days < 10_000 ? String(days) : stamp.slice(0, 10);
  return days < LONGEST_DURATION ? `${Math.floor(seconds / 3600)}${stamp.slice(13, 19)}` : stamp.slice(0, 19);
}
