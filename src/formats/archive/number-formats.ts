// A workbook stores times and dates as numbers of days. Only a cell's number format tells them from other numbers.

export type CellKind = 'number' | 'time' | 'date';

const UNIX_EPOCH_SERIAL = 25_569;
const BUILT_IN: [CellKind, number[]][] = [
  ['time', [18, 19, 20, 21, 22, 32, 33, 45, 46, 47]],
  ['date', [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]],
];

export function kindOfFormat(id: number, code?: string): CellKind {
  if (code === undefined) return BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'number';
  // Quoted and escaped parts are shown as they stand, and brackets hold a colour or a locale, but for [h], [m] and [s].
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '').split(';')[0];
  if (/[0#?]/.test(signs.replace(/(?<=s\]?)[.,]0+/gi, ''))) return 'number';
  if (/[hs]|\[m/i.test(signs)) return 'time';
  return /[dy]/i.test(signs) ? 'date' : 'number';
}

/** A few days are a time of day or a duration; more are a date. */
export function textOfDays(days: number, kind: CellKind): string {
  if (kind === 'number' || !(days >= 0 && days < 1e6)) return String(days);
  const seconds = Math.round(days * 86_400);
  const stamp = new Date((seconds - UNIX_EPOCH_SERIAL * 86_400) * 1000).toISOString();
  if (kind === 'date' && Number.isInteger(days)) return days < 10_000 ? String(days) : stamp.slice(0, 10);
  return days < 40 ? `${Math.floor(seconds / 3600)}${stamp.slice(13, 19)}` : stamp.slice(0, 19);
}
