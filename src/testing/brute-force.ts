// Slow, obvious references that use the checker's side of the code alone.
import { checkSolution } from '../model/checker';
import { requestsOf } from '../model/instance';
import { compareScores, sumScores, VEHICLES_FIRST } from '../model/objective';

/** The route's score if it is feasible taken alone, else null. */
export function scoreRoute(instance, stops) {
  const verdict = checkSolution(instance, [{ vehicle: 0, stops }]);
  return verdict.violations.every(({ kind }) => kind === 'missing') ? verdict : null;
}

export const without = (instance, stops, request) =>
  stops.filter((stop) => stop !== request && stop !== instance.stops[request].partner);

/** Every feasible route that has the request put into `stops`. */
export function withRequest(instance, stops, request) {
  const routes = [];
  for (let i = 0; i <= stops.length; i++) {
    for (let j = i; j <= stops.length; j++) {
      routes.push([
        ...stops.slice(0, i),
        request,
        ...stops.slice(i, j),
        instance.stops[request].partner,
        ...stops.slice(j),
      ]);
    }
  }
  return routes.filter((route) => scoreRoute(instance, route));
}

export const bestOf = (scores) => scores.toSorted((a, b) => compareScores(VEHICLES_FIRST, a, b))[0];

/** The best score over all partitions of the requests and all orders of each part. */
export function optimum(instance) {
  const requests = requestsOf(instance);
  const bestRoute = new Map();
  const extend = (stops, served, aboard) => {
    const score = aboard.length === 0 && stops.length > 0 && scoreRoute(instance, stops);
    if (score) bestRoute.set(served, bestOf([score, bestRoute.get(served) ?? score]));
    for (const [bit, request] of requests.entries()) {
      if (!(served & (1 << bit))) extend([...stops, request], served | (1 << bit), [...aboard, request]);
    }
    for (const request of aboard) {
      extend(
        [...stops, instance.stops[request].partner],
        served,
        aboard.filter((other) => other !== request),
      );
    }
  };
  extend([], 0, []);
  const cover = (left) =>
    left === 0
      ? sumScores([])
      : bestOf(
          [...bestRoute]
            .filter(([part]) => (part & left) === part)
            .map(([part, score]) => sumScores([score, cover(left ^ part)])),
        );
  return cover((1 << requests.length) - 1);
}
