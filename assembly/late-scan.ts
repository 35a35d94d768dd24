// Like scan.ts, but a place may make the tour late. It then costs its detour and a penalty for the lateness that it adds.
import { CANDIDATES, COLUMN, DELIVERY_NOTES, NONE, PICKUP_NOTES } from '../src/solver/lns/compiled/layout';
import { all, counting, leastOf } from './lanes';
import { COST, LATEST, pricedFrom, pricedTo, priceOpenings, SOONEST } from './openings';
import { arrivalTogether, delayAfter, detourTogether, isEitherClosed, leavesBy } from './pairs';
import {
  best,
  choose,
  delivery,
  deliveryEarly,
  deliveryLate,
  keep,
  pickup,
  pickupEarly,
  pickupLate,
  room,
  roomEnds,
} from './placing';
import { BUSY, SLACK } from './planes';

/** The cost of an opening with its penalty. */
const PENALISED = 6 * COLUMN;
/** Keeps a detour and a penalty together below NONE. */
const HIGHEST_PENALTY: f32 = 268435456;

let lateAlready = 0;
let mostLate = 0;
let price: f32 = 0;

/** Returns the least cost so far. */
export function scanLate(tour: i32, allowed: i32, priceOfLateness: f32): i32 {
  const pickupDetour = priceOpenings(tour, 0, PICKUP_NOTES, pickup, pickupEarly, pickupLate, room, allowed);
  if (pickupDetour >= best) return best;
  lateAlready = max(0, -load<i32>(tour, SLACK));
  mostLate = allowed;
  price = priceOfLateness;
  if (addPenalties(PICKUP_NOTES) >= best) return best;
  const from = pricedFrom;
  const to = pricedTo;
  const deliveryDetour = priceOpenings(
    tour,
    from,
    DELIVERY_NOTES,
    delivery,
    deliveryEarly,
    deliveryLate,
    room,
    allowed,
  );
  if (deliveryDetour >= best) return best;
  const leastDelivery = addPenalties(DELIVERY_NOTES);
  if (leastDelivery >= best) return best;
  tryTogether(pricedFrom, min(to, pricedTo));
  if (pickupDetour + leastDelivery >= best) return best;

  // Only the larger of the two penalties counts, so each end's penalised cost goes with the other's bare detour.
  for (let at = from; at < to; at += 16) {
    const ifPickupPays = i32x4.lt_s(v128.load(at, PICKUP_NOTES + PENALISED), all(best - deliveryDetour));
    const ifDeliveryPays = i32x4.lt_s(v128.load(at, PICKUP_NOTES + COST), all(best - leastDelivery));
    let hopeful = i32x4.bitmask(v128.and(ifPickupPays, ifDeliveryPays));
    for (; hopeful !== 0; hopeful &= hopeful - 1) tryApart(tour, at + 4 * ctz(hopeful));
  }
  return best;
}

function penaltyFor(lateness: v128): v128 {
  const added = f32x4.convert_i32x4_s(i32x4.max_s(all(0), i32x4.sub(lateness, all(lateAlready))));
  return i32x4.trunc_sat_f32x4_s(f32x4.pmin(f32x4.mul(added, f32x4.splat(price)), f32x4.splat(HIGHEST_PENALTY)));
}

function latenessAt(note: i32): v128 {
  return i32x4.sub(v128.load(note, SOONEST), v128.load(note, LATEST));
}

/** Penalises the openings that were just priced. Returns the least cost. */
function addPenalties(notes: i32): i32 {
  let least = all(NONE);
  for (let note = notes + pricedFrom; note < notes + pricedTo; note += 16) {
    const cost = i32x4.add(v128.load(note, COST), penaltyFor(latenessAt(note)));
    v128.store(note, cost, PENALISED);
    least = i32x4.min_s(least, cost);
  }
  return leastOf(least);
}

/** The delivery straight after the pickup. */
function tryTogether(from: i32, to: i32): void {
  let least = all(NONE);
  for (let at = from; at < to; at += 16) {
    const alone = i32x4.max_s(latenessAt(PICKUP_NOTES + at), latenessAt(DELIVERY_NOTES + at));
    const lateness = i32x4.max_s(alone, i32x4.sub(arrivalTogether(at), v128.load(at, DELIVERY_NOTES + LATEST)));
    const penalised = i32x4.add(detourTogether(at), penaltyFor(lateness));
    const cost = v128.bitselect(all(NONE), penalised, v128.or(isEitherClosed(at), i32x4.gt_s(lateness, all(mostLate))));
    v128.store(at, cost, CANDIDATES);
    least = i32x4.min_s(least, cost);
  }
  if (leastOf(least) >= best) return;
  const chosen = choose(from, to, leastOf(least), 0);
  if (chosen >= 0) keep(chosen, chosen);
}

/** The pickup after `first`, with the delivery at any later opening. */
function tryApart(tour: i32, first: i32): void {
  const detour = load<i32>(first, PICKUP_NOTES + COST);
  if (detour === NONE) return;
  const starts = load<i32>(first, PICKUP_NOTES + SOONEST);
  const ofPickup = all(starts - load<i32>(first, PICKUP_NOTES + LATEST));
  const delay = delayAfter(tour, first);
  const from = max(pricedFrom, (first + 4) & ~15);
  const to = roomEnds(tour, first, pricedTo);
  let least = all(NONE);
  let positions = i32x4.shl(counting(from >> 2), 2);
  for (let at = from; at < to; at += 16) {
    const ofBoth = i32x4.sub(i32x4.add(v128.load(tour + at, BUSY), delay), leavesBy(at));
    const lateness = i32x4.max_s(i32x4.max_s(ofPickup, ofBoth), latenessAt(DELIVERY_NOTES + at));
    const isBetween = v128.and(i32x4.gt_s(positions, all(first)), i32x4.gt_s(all(to), positions));
    const penalised = i32x4.min_s(all(NONE), i32x4.add(v128.load(at, DELIVERY_NOTES + COST), penaltyFor(lateness)));
    const cost = v128.bitselect(penalised, all(NONE), v128.andnot(isBetween, i32x4.gt_s(lateness, all(mostLate))));
    v128.store(at, cost, CANDIDATES);
    least = i32x4.min_s(least, cost);
    positions = i32x4.add(positions, all(16));
  }
  if (detour + leastOf(least) >= best) return;
  const chosen = choose(from, to, leastOf(least), detour);
  if (chosen >= 0) keep(first, chosen);
}
