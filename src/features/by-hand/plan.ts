// A plan that is built stop by stop, and what choosing a stop does to it.

import { brokenRules } from '../../model/broken-rules';
import { unusedVehicle, withoutStops, withRoutes } from '../../model/edits';
import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { counted } from '../../model/wording';

export interface Plan {
  readonly routes: Solution;
  /** The one that takes the next stop. It may have no route yet. */
  readonly vehicle: number;
}

/** The plan that a choice leads to, or the reason why there is none. */
export type Choice = Plan | { readonly refusal: string };

export const stopsOf = ({ routes, vehicle }: Plan): readonly number[] =>
  routes.find((route) => route.vehicle === vehicle)?.stops ?? [];

export const routeWith = (routes: Solution, stop: number) => routes.find(({ stops }) => stops.includes(stop));

export const stopsLeft = ({ stops }: Instance, routes: Solution): number[] =>
  [...stops.keys()].filter((stop) => stop !== DEPOT && !routeWith(routes, stop));

/** The deliveries of the loads that are still on board after these stops. */
export const deliveriesDue = (instance: Instance, stops: readonly number[]): number[] =>
  stops
    .filter((stop) => instance.stops[stop].kind === 'pickup')
    .map((pickup) => instance.stops[pickup].partner)
    .filter((delivery) => !stops.includes(delivery));

/** The first rule that the plan breaks, and the vehicle that breaks it. */
export function firstFault(instance: Instance, routes: Solution) {
  return routes.flatMap((route) => brokenRules(instance, route.stops).map((rule) => ({ route, rule }))).at(0);
}

export function stopName({ stops }: Instance, stop: number): string {
  return stop === DEPOT ? 'the depot' : `${stops[stop].kind} ${stops[stop].id}`;
}

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });
const both = new Intl.ListFormat('en-GB');

export const idsOf = (instance: Instance, stops: readonly number[], joined: 'and' | 'or'): string =>
  (joined === 'or' ? either : both).format(stops.map((stop) => String(instance.stops[stop].id)));

/** Sends the vehicle home, and takes the next one. */
export function startVehicle(instance: Instance, plan: Plan): Choice {
  const { routes, vehicle } = plan;
  const due = deliveriesDue(instance, stopsOf(plan));
  if (stopsOf(plan).length === 0) return { refusal: `Vehicle ${vehicle + 1} is at the depot. Choose a pickup for it.` };
  if (due.length > 0)
    return {
      refusal: `Vehicle ${vehicle + 1} cannot go home loaded. Deliver to ${idsOf(instance, due, 'and')} first.`,
    };
  if (requestsOf(instance).every((request) => routeWith(routes, request)))
    return { refusal: 'No load is left for another vehicle.' };
  if (instance.fleet !== null && routes.length >= instance.fleet)
    return {
      refusal: `The fleet has only ${counted(instance.fleet, 'vehicle')}. Take some stops out, and try another order.`,
    };
  return { routes, vehicle: unusedVehicle(routes) };
}

/**
 * A new stop comes last in the vehicle's route, even if it is late or overloads it, so that the timetable can show why.
 * A stop that is in the plan is taken out, and a pickup takes its delivery along.
 */
export function chooseStop(instance: Instance, plan: Plan, stop: number): Choice {
  if (stop === DEPOT) return startVehicle(instance, plan);
  const { routes } = plan;
  const { kind, partner, id } = instance.stops[stop];
  const holder = routeWith(routes, stop);
  if (holder) {
    const rest = withoutStops(routes, kind === 'pickup' ? [stop, partner] : [stop]);
    return { routes: withRoutes(rest, []), vehicle: holder.vehicle };
  }
  // Only the vehicle that has a load can deliver it.
  const vehicle = kind === 'pickup' ? plan.vehicle : routeWith(routes, partner)?.vehicle;
  if (vehicle === undefined)
    return {
      refusal: `The load for delivery ${id} is not on board. Fetch it from ${stopName(instance, partner)} first.`,
    };
  return { routes: withRoutes(routes, [{ vehicle, stops: [...stopsOf({ routes, vehicle }), stop] }]), vehicle };
}
