// Step 1.1 of METROPOLIS_PROC: a random neighbour in PD-Shift ∪ PD-Exchange.

import type { RouteChange } from '../events';
import { bestInsertion, feasibleInsertions } from '../insertion';
import { placeIn } from '../places';
import { pick, type Random, randomIndex } from '../random';
import type { Route } from '../route';
import { emptyRoute, routesOnOffer, toSolution } from '../route-set';
import type { MoveSummary } from './events';
import { type Candidate, type Move, NO_PARTNER, type Operator, type Placer } from './operators/operator';
import { shift } from './operators/shift';
import type { SearchState } from './state';

export interface Proposal extends Candidate {
  readonly operator: Operator;
}

/** An empty route has no request to give back, so only these operators can open one. */
export const openersAmong = (operators: readonly Operator[]): Operator[] =>
  operators.filter(({ partners }) => !partners);

/** Those that a request of this route may be drawn into, and the route itself. */
export function routesInReach({ current, drawn }: SearchState, route: Route): readonly Route[] {
  const routes = route.requests.length > 1 ? routesOnOffer(current) : current.routes;
  return routes === current.routes || openersAmong(drawn).length > 0 ? routes : current.routes;
}

/** Needs another route in reach, and an operator to draw. Null if the operator has no move for the request drawn. */
export function propose(state: SearchState): Proposal | null {
  const { current, random, drawn } = state;
  const first = randomIndex(random, current.routes.length);
  const route = current.routes[first];
  const routes = routesInReach(state, route);
  const other = routes[(first + 1 + randomIndex(random, routes.length - 1)) % routes.length];
  const operators = other.vehicles > 0 ? drawn : openersAmong(drawn);
  // Stored runs count from the end, and spend no draw where there is no choice.
  const operator = operators[operators.length > 1 ? operators.length - 1 - randomIndex(random, operators.length) : 0];
  const request = pick(random, route.requests);
  const partners = operator.partners?.(route, request, other);
  if (partners?.length === 0) return null;
  return { operator, route, request, other, partner: partners ? pick(random, partners) : NO_PARTNER };
}

/**
 * A tight solution may have no feasible neighbour at all. A shift to an unused vehicle makes
 * room, and step 5.2 or the descent then has to win that vehicle back.
 */
export function proposeSpare({ current, random }: SearchState): Proposal {
  const route = pick(random, current.routes);
  const request = pick(random, route.requests);
  return { operator: shift, route, request, other: emptyRoute(current), partner: NO_PARTNER };
}

/** Takes any feasible place, each as likely as the next. */
export const randomPlacer =
  (random: Random): Placer =>
  (route, request) => {
    const all = feasibleInsertions(route, request);
    return all.length > 0 ? pick(random, all) : null;
  };

export function realise({ random, settings }: SearchState, proposal: Proposal): Move | null {
  return proposal.operator.make(proposal, random.next() < settings.scatter ? randomPlacer(random) : bestInsertion);
}

/** An infeasible proposal, with the routes that come nearest to keeping the rules. */
export function summariseProposal(proposal: Proposal): MoveSummary & { change: RouteChange } {
  const { operator, route, request, other, partner } = proposal;
  const swapped = (from: Route, leaving: number, arriving: number) => {
    const [rest] = toSolution([leaving === NO_PARTNER ? from : from.without(leaving)]);
    return arriving === NO_PARTNER ? rest : { ...rest, stops: placeIn(from.problem, rest, arriving) };
  };
  const after = [swapped(route, request, partner), swapped(other, partner, request)];
  return {
    operator: operator.name,
    requests: partner === NO_PARTNER ? [request] : [request, partner],
    vehicles: [route.vehicle, other.vehicle],
    change: { before: toSolution([route, other]), after, made: false },
  };
}
