// Step 1.1 of METROPOLIS_PROC: a random neighbour in PD-Shift ∪ PD-Exchange.

import type { RouteChange } from '../events';
import { bestInsertion, randomInsertion } from '../insertion';
import { placeIn } from '../places';
import { toSolution } from '../plan';
import { pick, randomIndex } from '../random';
import { Route } from '../route';
import type { MoveSummary } from './events';
import type { Move, Placer } from './move';
import { tryExchange } from './pd-exchange';
import { tryShift } from './pd-shift';
import type { SearchState } from './state';

/** Which requests would go where. It may turn out to be infeasible. */
export interface Proposal {
  readonly route: Route;
  readonly request: number;
  readonly other: Route;
  /** Null for a shift. */
  readonly otherRequest: number | null;
}

/** Needs two routes, and at least one of the two operators switched on. */
export function propose({ current: { routes }, random, settings }: SearchState): Proposal {
  const first = randomIndex(random, routes.length);
  const route = routes[first];
  const other = routes[(first + 1 + randomIndex(random, routes.length - 1)) % routes.length];
  const exchange = settings.exchange && (!settings.shift || random.next() < 0.5);
  return {
    route,
    request: pick(random, route.requests),
    other,
    otherRequest: exchange ? pick(random, other.requests) : null,
  };
}

/**
 * A tight solution may have no feasible neighbour at all. A shift to an unused vehicle makes
 * room, and step 5.2 or the descent then has to win that vehicle back.
 */
export function proposeSpare({ current: { routes }, random, problem }: SearchState): Proposal {
  const route = pick(random, routes);
  const used = new Set(routes.map(({ vehicle }) => vehicle));
  let vehicle = 0;
  while (used.has(vehicle)) vehicle++;
  return {
    route,
    request: pick(random, route.requests),
    other: Route.serving(problem, vehicle, []),
    otherRequest: null,
  };
}

export function realise({ random, settings }: SearchState, proposal: Proposal): Move | null {
  const { route, request, other, otherRequest } = proposal;
  const place: Placer =
    random.next() < settings.scatter ? (into, moved) => randomInsertion(into, moved, random) : bestInsertion;
  return otherRequest === null
    ? tryShift(route, request, other, place)
    : tryExchange(route, request, other, otherRequest, place);
}

/** An infeasible proposal, with the routes that come nearest to keeping the rules. */
export function summariseProposal({
  route,
  request,
  other,
  otherRequest,
}: Proposal): MoveSummary & { change: RouteChange } {
  const vehicles = [route.vehicle, other.vehicle];
  const swapped = (from: Route, leaving: number | null, arriving: number | null) => {
    const [rest] = toSolution([leaving === null ? from : from.without(leaving)]);
    return arriving === null ? rest : { ...rest, stops: placeIn(from.problem, rest, arriving) };
  };
  const after = [swapped(route, request, otherRequest), swapped(other, otherRequest, request)];
  const change = { before: toSolution([route, other]), after, made: false };
  return otherRequest === null
    ? { operator: 'shift', requests: [request], vehicles, change }
    : { operator: 'exchange', requests: [request, otherRequest], vehicles, change };
}
