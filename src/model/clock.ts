import type { Instance } from './instance';
import { plain } from './wording';

const CLOCK = /^(\d{1,3})[:h]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*(?:([ap])\.?m\.?)?$/i;

/** Minutes since midnight for "08:30", "8:30:15" or "2:05 PM"; null for any other text. */
export function parseClock(text: string): number | null {
  const [, hours, minutes, seconds = '0', half] = CLOCK.exec(text.trim()) ?? [];
  if (!hours || (half && Number(hours) > 12)) return null;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * 60 + Number(minutes) + Number(seconds) / 60;
}

/** "08:30", to the nearest minute. The next day goes on from 24:00. */
export function clockText(minutes: number): string {
  const whole = Math.round(Math.abs(minutes));
  const digits = [Math.floor(whole / 60), whole % 60].map((part) => String(part).padStart(2, '0'));
  return `${minutes < 0 ? '−' : ''}${digits.join(':')}`;
}

/** A time of day, as on a clock if the instance's times are. */
export const momentText = ({ clock }: Instance, time: number): string =>
  clock && Number.isFinite(time) ? clockText(time) : plain(time);
