// The plans that a beginner makes. Both keep every rule, and start another vehicle only when they are stuck.
import { brokenRules } from '../model/broken-rules';
import { DEPOT, requestsOf } from '../model/instance';
import { travel } from '../model/schedule';

const aboard = ({ stops }, route) =>
  route
    .filter((stop) => stops[stop].kind === 'pickup')
    .flatMap((stop) => (route.includes(stops[stop].partner) ? [] : stops[stop].partner));

/** Whether the loads aboard can still be delivered in some order. */
function canFinish(instance, route) {
  const due = aboard(instance, route);
  if (brokenRules(instance, route).length > 0) return false;
  return due.length === 0 || due.some((stop) => canFinish(instance, [...route, stop]));
}

function greedyPlan(instance, choices, cost) {
  const routes = [[]];
  while (routes.flat().length < instance.stops.length - 1) {
    const route = routes.at(-1);
    const waiting = requestsOf(instance).filter((request) => !routes.flat().includes(request));
    const [next] = choices(waiting, aboard(instance, route))
      .filter((stop) => canFinish(instance, [...route, stop]))
      .sort((a, b) => cost(route.at(-1) ?? DEPOT, a) - cost(route.at(-1) ?? DEPOT, b));
    if (next) route.push(next);
    else routes.push([]);
  }
  return routes.map((stops, vehicle) => ({ vehicle, stops }));
}

export function obviousPlans(instance) {
  const anyStop = (waiting, due) => [...waiting, ...due];
  const deliverFirst = (waiting, due) => (due.length > 0 ? due : waiting);
  const distance = (from, to) => travel(instance, from, to).distance;
  return {
    'nearest stop first': greedyPlan(instance, anyStop, distance),
    'one request at a time': greedyPlan(instance, deliverFirst, distance),
    'earliest closing first': greedyPlan(instance, anyStop, (_, to) => instance.stops[to].late),
  };
}
