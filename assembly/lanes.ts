// A vector has four lanes, which hold four positions in a row.

export function all(value: i32): v128 {
  return i32x4.splat(value);
}

/** The positions from `first` on. */
export function counting(first: i32): v128 {
  return i32x4.add(all(first), i32x4(0, 1, 2, 3));
}

/** The last three lanes of `a` and the first of `b`. */
export function following(a: v128, b: v128): v128 {
  return i32x4.shuffle(a, b, 1, 2, 3, 4);
}

export function firstLane(lanes: v128): v128 {
  return i32x4.shuffle(lanes, lanes, 0, 0, 0, 0);
}

export function lastLane(lanes: v128): v128 {
  return i32x4.shuffle(lanes, lanes, 3, 3, 3, 3);
}

/** In each lane, the greatest of it and those before it. */
export function greatestSoFar(lanes: v128): v128 {
  const ofTwo = i32x4.max_s(lanes, i32x4.shuffle(lanes, lanes, 0, 0, 1, 2));
  return i32x4.max_s(ofTwo, i32x4.shuffle(ofTwo, ofTwo, 0, 0, 0, 1));
}

/** In each lane, the least of it and those after it. */
export function leastOnwards(lanes: v128): v128 {
  const ofTwo = i32x4.min_s(lanes, i32x4.shuffle(lanes, lanes, 1, 2, 3, 3));
  return i32x4.min_s(ofTwo, i32x4.shuffle(ofTwo, ofTwo, 2, 3, 3, 3));
}

export function leastOf(lanes: v128): i32 {
  return i32x4.extract_lane(leastOnwards(lanes), 0);
}

export function greatestOf(lanes: v128): i32 {
  return i32x4.extract_lane(greatestSoFar(lanes), 3);
}

/** The address of the first such value from `from` on. There must be one. */
export function addressOf(value: i32, from: i32): i32 {
  let at = from;
  let equal = i32x4.bitmask(i32x4.eq(v128.load(at), all(value)));
  while (equal === 0) {
    at += 16;
    equal = i32x4.bitmask(i32x4.eq(v128.load(at), all(value)));
  }
  return at + 4 * ctz(equal);
}
