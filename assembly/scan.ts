// Finds the cheapest place for a request in one tour after another. Positions are in bytes from the tour's start.
import {
  CANDIDATES,
  DELIVERY_NOTES,
  FOUND_DELIVERY,
  FOUND_PICKUP,
  NONE,
  PICKUP_NOTES,
  STOP_DEMAND,
  STOP_EARLY,
  STOP_LATE,
  STOP_PARTNER,
  STOP_SERVICE,
} from '../src/solver/lns/compiled/layout';
import { addressOf, all, counting, leastOf } from './lanes';
import { COST, LATEST, ONWARD, pricedFrom, pricedTo, priceOpenings, SOONEST, TIME_IN, TIME_OUT } from './openings';
import { BUSY, LEG_TIME, LOAD, PEAK } from './planes';
import { capacity, distanceBetween, recordOf, timeBetween } from './problem';

let pickup = 0;
let delivery = 0;
let pickupEarly = 0;
let pickupLate = 0;
let pickupService = 0;
let deliveryEarly = 0;
let deliveryLate = 0;
/** From the start of the pickup's service straight to the delivery, and that leg's distance. */
let directTime = 0;
let directDistance = 0;
let room = 0;
let best = 0;
let blinkOdds: u32 = 0;
let noise: u32 = 0;

/** Only a place that costs less than `limit` counts. `seed` decides which places are overlooked. */
export function begin(request: i32, limit: i32, blink: u32, seed: u32): void {
  pickup = request;
  delivery = load<i32>(recordOf(pickup), STOP_PARTNER);
  const time = timeBetween(pickup, delivery);
  pickupService = load<i32>(recordOf(pickup), STOP_SERVICE);
  directTime = pickupService + time;
  directDistance = distanceBetween(pickup, delivery, time);
  pickupEarly = load<i32>(recordOf(pickup), STOP_EARLY);
  deliveryLate = load<i32>(recordOf(delivery), STOP_LATE);
  pickupLate = min(load<i32>(recordOf(pickup), STOP_LATE), deliveryLate - directTime);
  deliveryEarly = max(load<i32>(recordOf(delivery), STOP_EARLY), pickupEarly + directTime);
  room = capacity - load<i32>(recordOf(pickup), STOP_DEMAND);
  best = limit;
  blinkOdds = blink;
  noise = seed;
}

/** Returns the least cost so far. */
export function scan(tour: i32): i32 {
  const leastPickup = priceOpenings(tour, 0, PICKUP_NOTES, pickup, pickupEarly, pickupLate, room);
  if (leastPickup >= best) return best;
  const pickupsFrom = pricedFrom;
  const pickupsTo = pricedTo;
  const leastDelivery = priceOpenings(tour, pickupsFrom, DELIVERY_NOTES, delivery, deliveryEarly, deliveryLate, room);
  if (leastDelivery >= best) return best;
  tryTogether(pricedFrom, min(pickupsTo, pricedTo));
  if (leastPickup + leastDelivery >= best) return best;

  // The cheapest pickup goes first, since its cost rules out most of the others.
  tryApart(tour, addressOf(leastPickup, PICKUP_NOTES + COST + pickupsFrom) - PICKUP_NOTES - COST);
  for (let at = pickupsFrom; at < pickupsTo; at += 16) {
    let hopeful = i32x4.bitmask(i32x4.lt_s(v128.load(at, PICKUP_NOTES + COST), all(best - leastDelivery)));
    for (; hopeful !== 0; hopeful &= hopeful - 1) tryApart(tour, at + 4 * ctz(hopeful));
  }
  return best;
}

/** The delivery straight after the pickup. */
function tryTogether(from: i32, to: i32): void {
  let least = all(NONE);
  for (let at = from; at < to; at += 16) {
    const pickupCost = v128.load(at, PICKUP_NOTES + COST);
    const reaches = i32x4.add(v128.load(at, PICKUP_NOTES + SOONEST), all(directTime));
    const isLate = i32x4.gt_s(reaches, v128.load(at, DELIVERY_NOTES + LATEST));
    const closed = v128.or(isLate, i32x4.eq(i32x4.max_s(pickupCost, v128.load(at, DELIVERY_NOTES + COST)), all(NONE)));
    const onward = i32x4.sub(v128.load(at, DELIVERY_NOTES + ONWARD), v128.load(at, PICKUP_NOTES + ONWARD));
    const cost = v128.bitselect(all(NONE), i32x4.add(i32x4.add(pickupCost, onward), all(directDistance)), closed);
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
  store<i32>(first, NONE, PICKUP_NOTES + COST);
  // The vehicle is behind its busy time by at least this from the pickup on.
  const arrives = load<i32>(first, PICKUP_NOTES + SOONEST) + pickupService + load<i32>(first, PICKUP_NOTES + TIME_OUT);
  const delay = all(arrives - load<i32>(tour + first, BUSY) - load<i32>(tour + first, LEG_TIME));
  const from = max(pricedFrom, first & ~15);
  let to = pricedTo;
  if (load<i32>(tour, PEAK) > room) {
    let full = first + 4;
    while (full < to && load<i32>(tour + full, LOAD) <= room) full += 4;
    to = full;
  }
  let least = all(NONE);
  let positions = i32x4.shl(counting(from >> 2), 2);
  for (let at = from; at < to; at += 16) {
    const leavesBy = i32x4.sub(v128.load(at, DELIVERY_NOTES + LATEST), v128.load(at, DELIVERY_NOTES + TIME_IN));
    const isLate = i32x4.gt_s(i32x4.add(v128.load(tour + at, BUSY), delay), leavesBy);
    const isBetween = v128.and(i32x4.gt_s(positions, all(first)), i32x4.gt_s(all(to), positions));
    const cost = v128.bitselect(v128.load(at, DELIVERY_NOTES + COST), all(NONE), v128.andnot(isBetween, isLate));
    v128.store(at, cost, CANDIDATES);
    least = i32x4.min_s(least, cost);
    positions = i32x4.add(positions, all(16));
  }
  if (detour + leastOf(least) >= best) return;
  const chosen = choose(from, to, leastOf(least), detour);
  if (chosen >= 0) keep(first, chosen);
}

/** The cheapest candidate that is not overlooked, if it beats the best with `extra` added; else -1. */
function choose(from: i32, to: i32, cheapest: i32, extra: i32): i32 {
  for (let cost = cheapest; cost + extra < best; cost = leastCandidate(from, to)) {
    const address = addressOf(cost, CANDIDATES + from);
    noise = noise * 1664525 + 1013904223;
    if (noise >= blinkOdds) {
      best = cost + extra;
      return address - CANDIDATES;
    }
    store<i32>(address, NONE);
  }
  return -1;
}

function leastCandidate(from: i32, to: i32): i32 {
  let least = all(NONE);
  for (let at = from; at < to; at += 16) least = i32x4.min_s(least, v128.load(at, CANDIDATES));
  return leastOf(least);
}

function keep(pickupAfter: i32, deliveryAfter: i32): void {
  store<i32>(FOUND_PICKUP, pickupAfter >> 2);
  store<i32>(FOUND_DELIVERY, deliveryAfter >> 2);
}
