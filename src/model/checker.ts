import { momentText } from './clock';
import { DEPOT, type Instance, requestLabel, requestsOf } from './instance';
import { FEASIBILITY_TOLERANCE as TOLERANCE } from './objective';
import { renumbered } from './route-numbers';
import { scheduleRoute } from './schedule';
import type { Solution } from './solution';
import { counted, plain } from './wording';

export type ViolationKind =
  'late' | 'overloaded' | 'delivery-first' | 'pair-split' | 'missing' | 'repeated' | 'over-fleet';

export interface Violation {
  readonly kind: ViolationKind;
  /** Index of the stop at fault; the depot for a fault of the whole fleet. */
  readonly stop: number;
  readonly message: string;
  /** How late or how overloaded. */
  readonly amount?: number;
}

export interface Verdict {
  readonly feasible: boolean;
  readonly vehicles: number;
  readonly distance: number;
  readonly duration: number;
  readonly waiting: number;
  readonly violations: readonly Violation[];
}

/**
 * Scores a solution from scratch. It shares no code with the search, whose results it vouches for.
 * Its messages number the routes from 1, or as `numbered` has them.
 */
export function checkSolution(instance: Instance, solution: Solution, numbered = renumbered): Verdict {
  const used = numbered(solution).filter((route) => route.stops.length > 0);
  const violations = coverageViolations(instance, used);
  const totals = { vehicles: used.length, distance: 0, duration: 0, waiting: 0 };
  for (const { vehicle, stops } of used) {
    const schedule = scheduleRoute(instance, stops);
    totals.distance += schedule.distance;
    totals.duration += schedule.duration;
    totals.waiting += schedule.waiting;
    for (const { stop, start, load } of schedule.visits) {
      const { id, late, demand } = instance.stops[stop];
      const place = stop === DEPOT ? 'the depot' : `stop ${id}`;
      if (start > late + TOLERANCE) {
        const message = `Route ${vehicle + 1} is ${plain(start - late)} late at ${place}, which closes at ${momentText(instance, late)}.`;
        violations.push({ kind: 'late', stop, message, amount: start - late });
      }
      if (demand > 0 && load > instance.capacity + TOLERANCE) {
        const message = `Route ${vehicle + 1} is overloaded by ${plain(load - instance.capacity)} at ${place}.`;
        violations.push({ kind: 'overloaded', stop, message, amount: load - instance.capacity });
      }
    }
  }
  if (instance.fleet !== null && used.length > instance.fleet) {
    const message = `Over the fleet: ${counted(used.length, 'vehicle')} used, ${plain(instance.fleet)} available.`;
    violations.push({ kind: 'over-fleet', stop: DEPOT, message });
  }
  const named = violations.map((each) => ({ ...each, message: each.message + inOwnWords(instance, each) }));
  return { feasible: violations.length === 0, ...totals, violations: named };
}

/** A table's ids are ours, so a second sentence gives the user's own order and place. */
function inOwnWords({ stops }: Instance, { kind, stop }: Violation): string {
  const { order, name = '', kind: end, partner } = stops[stop];
  if (stop === DEPOT || !(order || name)) return '';
  const place = name === order ? '' : name.replace(` (${order})`, '');
  const words =
    kind === 'pair-split' || kind === 'delivery-first'
      ? `the order ${order ? `“${order}”` : `from “${stops[partner].name ?? stops[partner].id}” to “${name}”`}`
      : `the ${end}${order ? ` of order “${order}”` : ''}${place && ` at “${place}”`}`;
  return ` That is ${words}.`.replace(/\s+/g, ' ');
}

/** Every stop is visited once, and each pair by one vehicle with the pickup first. */
function coverageViolations(instance: Instance, routes: Solution): Violation[] {
  const visits = instance.stops.map((): { vehicle: number; position: number }[] => []);
  for (const { vehicle, stops } of routes) {
    for (const [position, stop] of stops.entries()) visits[stop].push({ vehicle, position });
  }
  const violations: Violation[] = [];
  for (let stop = 1; stop < visits.length; stop++) {
    const { id } = instance.stops[stop];
    const count = visits[stop].length;
    if (count === 0) violations.push({ kind: 'missing', stop, message: `Stop ${id} is never visited.` });
    if (count > 1) violations.push({ kind: 'repeated', stop, message: `Stop ${id} is visited ${count} times.` });
  }
  for (const request of requestsOf(instance)) {
    const stop = instance.stops[request].partner;
    const [pickup] = visits[request];
    const [delivery] = visits[stop];
    if (!pickup || !delivery) continue;
    if (pickup.vehicle !== delivery.vehicle) {
      const message = `Request ${requestLabel(instance, request)} is split: route ${pickup.vehicle + 1} picks it up, but route ${delivery.vehicle + 1} delivers it.`;
      violations.push({ kind: 'pair-split', stop, message });
    } else if (delivery.position < pickup.position) {
      const message = `Route ${pickup.vehicle + 1} delivers request ${requestLabel(instance, request)} before picking it up.`;
      violations.push({ kind: 'delivery-first', stop, message });
    }
  }
  return violations;
}

/** Whether it breaks no rule, unless by its number of vehicles. */
export const servesAll = ({ violations }: Verdict): boolean => violations.every(({ kind }) => kind === 'over-fleet');
