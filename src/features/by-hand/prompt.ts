// What to tell the user about their plan: the rule that it breaks, or else what to do next.

import type { BrokenRule } from '../../model/broken-rules';
import { checkSolution } from '../../model/checker';
import { momentText } from '../../model/clock';
import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import { resultText } from '../../model/objective-wording';
import { scheduleRoute } from '../../model/schedule';
import type { VehicleRoute } from '../../model/solution';
import { plain, rough } from '../../model/wording';
import { deliveriesDue, firstFault, idsOf, type Plan, routeWith, stopName, stopsOf } from './plan';

export interface Prompt {
  readonly tone: 'next' | 'refused' | 'broken' | 'done';
  readonly headline: string;
  readonly detail: string;
}

const timeText = (instance: Instance, time: number) => (instance.clock ? momentText(instance, time) : rough(time));

function describeFault(
  instance: Instance,
  { vehicle, stops }: VehicleRoute,
  { kind, stop, amount }: BrokenRule,
): string {
  const { late, partner } = instance.stops[stop];
  const [who, where] = [`Vehicle ${vehicle + 1}`, stopName(instance, stop)];
  return {
    late: `Too late: ${who.toLowerCase()} reaches ${where} at ${momentText(instance, late + amount)}, but it closes at ${momentText(instance, late)}.`,
    overloaded: `Too heavy: after ${where}, ${who.toLowerCase()} carries ${plain(instance.capacity + amount)}, but it has room for ${plain(instance.capacity)}.`,
    'delivery-first': `${who} reaches ${where} ${stops.includes(partner) ? 'before' : 'without'} its ${stopName(instance, partner)}.`,
  }[kind];
}

function describeNext(instance: Instance, plan: Plan): Omit<Prompt, 'tone'> {
  const { routes, vehicle } = plan;
  const stops = stopsOf(plan);
  const visit = scheduleRoute(instance, stops).visits.at(-2);
  if (!visit)
    return {
      headline: `Choose a pickup ▲ to send vehicle ${vehicle + 1} there.`,
      detail: 'Click or tap the stops in the order of their visits, on the map or in the list.',
    };
  const due = deliveriesDue(instance, stops);
  const hasPickups = requestsOf(instance).some((request) => !routeWith(routes, request));
  const load = due.length > 0 ? `carrying ${plain(visit.load)} of ${plain(instance.capacity)}` : 'empty';
  const wait =
    visit.start > visit.arrival
      ? `waits ${rough(visit.start - visit.arrival)} for it to open, and leaves`
      : 'and leaves';
  const detail = `Vehicle ${vehicle + 1} reaches ${stopName(instance, visit.stop)} at ${timeText(instance, visit.arrival)}, ${wait} at ${timeText(instance, visit.departure)}, ${load}.`;
  if (due.length === 0 && hasPickups) return { headline: 'Choose another pickup, or start another vehicle.', detail };
  const deliveries = due.length > 0 ? due : routes.flatMap((route) => deliveriesDue(instance, route.stops));
  return {
    headline: `Choose delivery ${idsOf(instance, deliveries, 'or')}${hasPickups ? ', or another pickup' : ''}.`,
    detail,
  };
}

export function promptFor(instance: Instance, plan: Plan): Prompt {
  const fault = firstFault(instance, plan.routes);
  if (fault) {
    const cure =
      fault.rule.stop === DEPOT ? 'leave some loads to another vehicle' : 'choose a stop again to take it out';
    return { tone: 'broken', headline: describeFault(instance, fault.route, fault.rule), detail: `Undo, or ${cure}.` };
  }
  const { feasible, vehicles, distance, violations } = checkSolution(instance, plan.routes);
  if (feasible)
    return {
      tone: 'done',
      headline: 'Every load is delivered, and no rule is broken.',
      detail: `${resultText(instance, { vehicles, distance })}.`,
    };
  // Routes that came with a link or a file can be wrong in ways that choosing stops cannot.
  const other = violations.find(({ kind }) => kind !== 'missing');
  if (other) return { tone: 'broken', headline: other.message, detail: 'Choose a stop again to take it out.' };
  return { tone: 'next', ...describeNext(instance, plan) };
}
