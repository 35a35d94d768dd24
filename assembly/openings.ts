// An opening is a position after which one stop fits by itself. Each is priced in the notes of that stop.
import { COLUMN, NONE, STOP_SERVICE, STOP_X, STOP_Y } from '../src/solver/lns/compiled/layout';
import { all, following, leastOf } from './lanes';
import { DEPARTURE, DUE, LEG, LOAD, STOP, X, Y } from './planes';
import { cellBytes, recordOf, rowOf, straightLines } from './problem';

/** What the stop adds there, or NONE; and the part of that which is the leg onward. */
export const COST = 0;
export const ONWARD = COLUMN;
/** The soonest and the latest that its service can start there. */
export const SOONEST = 2 * COLUMN;
export const LATEST = 3 * COLUMN;
/** The travel times to it and from it. */
export const TIME_IN = 4 * COLUMN;
export const TIME_OUT = 5 * COLUMN;

/** The stretch that the last call priced, in bytes from the tour's start. Both are whole vectors. */
export let pricedFrom = 0;
export let pricedTo = 0;

/** Two numbers from the cell of each of two positions. */
function cellsAt(at: i32, row: i32, shift: i32): v128 {
  const first = v128.load64_zero(row + (load<i32>(at, STOP) << shift));
  return v128.load64_lane(row + (load<i32>(at + 4, STOP) << shift), first, 1);
}

/** Prices the stretch that the stop's window reaches, from `from` on, if it may be `allowed` late. Returns the least cost. */
export function priceOpenings(
  tour: i32,
  from: i32,
  notes: i32,
  stop: i32,
  early: i32,
  late: i32,
  room: i32,
  allowed: i32,
): i32 {
  const record = recordOf(stop);
  const service = load<i32>(record, STOP_SERVICE);
  let at = tour + from;
  while (load<i32>(at + 12, DUE) < early + service - allowed) at += 16;
  pricedFrom = at - tour;

  const x = v128.load32_splat(record, STOP_X);
  const y = v128.load32_splat(record, STOP_Y);
  const row = rowOf(stop);
  const bytes = cellBytes;
  let least = all(NONE);
  let timeIn = least;
  let timeOut = least;
  let distanceIn = least;
  let distanceOut = least;
  let ahead = bytes === 0 ? straightLines(f32x4.sub(v128.load(at, X), x), f32x4.sub(v128.load(at, Y), y)) : least;
  for (let note = notes + at - tour; load<i32>(at, DEPARTURE) <= late + allowed; at += 16, note += 16) {
    if (bytes === 0) {
      distanceIn = timeIn = ahead;
      ahead = straightLines(f32x4.sub(v128.load(at + 16, X), x), f32x4.sub(v128.load(at + 16, Y), y));
      distanceOut = timeOut = following(timeIn, ahead);
    } else {
      const shift = bytes === 8 ? 3 : 4;
      const near = cellsAt(at, row, shift);
      const far = cellsAt(at + 8, row, shift);
      const beyond = row + (load<i32>(at + 16, STOP) << shift);
      distanceIn = timeIn = i32x4.shuffle(near, far, 0, 2, 4, 6);
      distanceOut = timeOut = v128.load32_lane(beyond + 4, i32x4.shuffle(near, far, 3, 5, 7, 7), 3);
      if (bytes === 16) {
        const nearer = cellsAt(at, row + 8, 4);
        const farther = cellsAt(at + 8, row + 8, 4);
        distanceIn = i32x4.shuffle(nearer, farther, 0, 2, 4, 6);
        distanceOut = v128.load32_lane(beyond + 12, i32x4.shuffle(nearer, farther, 3, 5, 7, 7), 3);
      }
    }
    const soonest = i32x4.max_s(i32x4.add(v128.load(at, DEPARTURE), timeIn), all(early));
    const latest = i32x4.min_s(i32x4.sub(i32x4.sub(v128.load(at, DUE), timeOut), all(service)), all(late));
    const isLate = i32x4.gt_s(soonest, i32x4.add(latest, all(allowed)));
    const closed = v128.or(isLate, i32x4.gt_s(v128.load(at, LOAD), all(room)));
    const cost = v128.bitselect(all(NONE), i32x4.sub(i32x4.add(distanceIn, distanceOut), v128.load(at, LEG)), closed);
    least = i32x4.min_s(least, cost);
    v128.store(note, cost, COST);
    v128.store(note, distanceOut, ONWARD);
    v128.store(note, soonest, SOONEST);
    v128.store(note, latest, LATEST);
    v128.store(note, timeIn, TIME_IN);
    v128.store(note, timeOut, TIME_OUT);
  }
  pricedTo = at - tour;
  return leastOf(least);
}
