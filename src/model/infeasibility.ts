// What is wrong with a plan, in few words and with the user's own labels.

import type { Verdict } from './checker';
import { type Instance, orderLabel, requestsOf } from './instance';
import { firstFew } from './wording';

/** The `most` first of the orders that are not served, and then the first few other faults. Empty if there are none. */
export function faultsText(instance: Instance, { violations }: Verdict, most = Infinity): string {
  const missing = new Set(violations.filter(({ kind }) => kind === 'missing').map(({ stop }) => stop));
  const unserved = requestsOf(instance)
    .filter((request) => missing.has(request) || missing.has(instance.stops[request].partner))
    .map((request) => orderLabel(instance, request));
  const others = violations.filter(({ kind }) => kind !== 'missing').map(({ message }) => message);
  const listed = unserved.length > 0 ? `Not served: ${firstFew(unserved, most, ', ')}.` : '';
  return `${listed} ${firstFew(others, 2, ' ')}`.trim();
}
