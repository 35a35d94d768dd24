// What the bounds cannot handle. Nothing is handed an instance that is ruled out here.

import type { Instance } from '../../model/instance';
import { negativeLegs } from '../../model/negative-legs';

/** Null if the instance can be bounded. A new rule that could make a plan cheaper than the bounds allow belongs here. */
export function whyUnprovable(instance: Instance): string | null {
  return negativeLegs(instance) > 0 ? 'Nothing can be proved, as some legs have a negative distance or time.' : null;
}

/** The most stops, with the depot, that each method takes. The others take any number. */
export const MOST_STOPS = {
  /** Eight requests. The number of states triples with each. */
  exhaustiveSearch: 17,
  /** Beyond this, column generation would not finish its first round. */
  branchAndPrice: 450,
  /** They take cubic time, which is about two seconds here. */
  shortestPaths: 1100,
  /** Beyond this, ruling out legs by their requests would hold back the first bounds for seconds. */
  pairsOfRequests: 2500,
};
