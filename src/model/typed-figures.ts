import { clockText, parseClock } from './clock';

/** NaN for text that is no number. A comma is a decimal mark, unless it could be parting thousands. */
export function figureFrom(text: string): number {
  const bare = text.trim().replace('−', '-');
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(bare)) return NaN;
  const figure = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(bare) ? Number(bare.replace(',', '.')) : NaN;
  return Number.isFinite(figure) ? figure : NaN;
}

/** A time of day, or a number. */
export const timeFrom = (text: string): number => parseClock(text) ?? figureFrom(text);

/** On a clock where that loses nothing. */
export const timeText = (time: number, clock?: boolean): string =>
  clock && Number.isInteger(time) && time >= 0 ? clockText(time) : String(time);
