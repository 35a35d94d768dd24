/** A branching decision: two requests, counted from 0, share a route or do not. */
export interface Rule {
  readonly a: number;
  readonly b: number;
  readonly together: boolean;
}

export function obeys(rules: readonly Rule[], serves: (request: number) => boolean): boolean {
  return rules.every(({ a, b, together }) => (together ? serves(a) === serves(b) : !(serves(a) && serves(b))));
}

/** What the search for routes is asked: which have `perDistance × distance − dual values` below the threshold? */
export interface Question {
  /** By request. */
  readonly duals: Float64Array;
  readonly perDistance: number;
  readonly threshold: number;
  readonly rules: readonly Rule[];
}

export interface PricedRoute {
  readonly stops: readonly number[];
  readonly value: number;
}
