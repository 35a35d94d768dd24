// Times of day that lie past midnight, and so belong to the day after the one that they are written on.

import { clockText } from '../../model/clock';
import { DAY } from './calendar';

const HALF_DAY = DAY / 2;
/** Up to here a time is still the night before. */
export const DAWN = 6 * 60;

interface Timed {
  readonly early?: number;
  readonly late?: number;
  readonly cycle?: number;
}

/** Whether `later`, though it reads as before `earlier`, is the next day's. From 11:00 to 02:00 may mean 2 pm, and is not. */
export function isPastMidnight(earlier: number, later: number, written = ''): boolean {
  const [gap, ofDay] = [earlier - later, later % DAY];
  return gap > 0 && gap < DAY && (gap >= HALF_DAY || ofDay < 60 || (ofDay <= DAWN && /a\.?m\.?$/i.test(written)));
}

const shifted = <Stop extends Timed>(stop: Stop, by: number): Stop => ({
  ...stop,
  early: stop.early === undefined ? undefined : stop.early + by,
  late: stop.late === undefined ? undefined : stop.late + by,
});

/** A delivery that closes before its pickup opens is in the night after it, or in the next week. */
export function afterPickup<Stop extends Timed>(pickup: Timed, delivery: Stop): Stop {
  const { late, cycle } = delivery;
  if (late === undefined || !cycle) return delivery;
  if (cycle > DAY) return late < Math.floor((pickup.early ?? 0) / DAY) * DAY ? shifted(delivery, cycle) : delivery;
  // A pickup's latest time may stand for no limit, as 23:59 does, and so says less.
  const start = pickup.early ?? (late % DAY < DAWN ? pickup.late : undefined);
  return start !== undefined && isPastMidnight(start, late) ? shifted(delivery, DAY) : delivery;
}

/** In a night shift, the stops of the small hours come after those of the evening. */
export function intoNight<Stop extends Timed>(
  depot: Timed,
  stops: readonly Stop[],
): { stops: readonly Stop[]; doubts: string[] } {
  const timesOf = ({ early, late }: Timed) => [early, late].filter((time) => time !== undefined);
  const timed = stops.filter((stop) => timesOf(stop).length > 0);
  if (timed.some(({ cycle }) => cycle !== DAY) || timed.length === 0) return { stops, doubts: [] };
  const before = (end: number) => (stop: Timed) =>
    timesOf(stop).length > 0 && timesOf(stop).every((time) => time < end);
  const moved = (isEarly: (stop: Timed) => boolean) => stops.map((stop) => (isEarly(stop) ? shifted(stop, DAY) : stop));
  const { early: opens, late: closes } = depot;
  if (opens !== undefined && closes !== undefined) {
    const isOfNight = (stop: Timed) => before(opens)(stop) && timesOf(stop)[0] + DAY <= closes;
    return { stops: closes > DAY && closes - opens <= DAY ? moved(isOfNight) : stops, doubts: [] };
  }
  const isSmallHours = before(DAWN + 1);
  const [small, rest] = [timed.filter(isSmallHours), timed.filter((stop) => !isSmallHours(stop))].map((some) =>
    some.flatMap(timesOf),
  );
  const last = Math.max(...small);
  if (last <= 0 || rest.length === 0 || Math.min(...rest) - last < HALF_DAY) return { stops, doubts: [] };
  const crossesMidnight = Math.max(...rest) > DAY;
  const side = crossesMidnight ? 'night after' : 'morning before';
  return {
    stops: crossesMidnight ? moved(isSmallHours) : stops,
    doubts: [`Took the times up to ${clockText(last)} for the ${side} the others. The depot's hours would settle it.`],
  };
}
