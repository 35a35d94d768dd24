// A problem without pairs in the manner of Solomon's, and routes that solve it.
import type { Customer, Vrptw } from '../../formats/instance/solomon';
import { pick, type Random, randomIndex } from '../../solver/random';
import { CLASS_PROFILES, type GeneratorOptions } from './options';
import { between, solveVrptw, startTimes } from './vrptw-routes';

const CLUSTER_SIZE = 10;
const CLUSTER_RADIUS = 7;
const LARGEST_DEMAND = 40;

export function makeSolvedVrptw(options: GeneratorOptions, random: Random): { vrptw: Vrptw; routes: Customer[][] } {
  const profile = CLASS_PROFILES[options.class];
  const { size, capacity = profile.capacity, window = profile.window } = options;
  // The map grows to keep the density of 100 customers, and the day grows with the way out and back.
  const side = Math.round(profile.side * Math.sqrt(Math.max(1, size / 100)));
  const horizon = profile.horizon + 2 * (side - profile.side);
  const middle = Math.round(side / 2);
  const depot = { id: 0, x: middle, y: middle, demand: 0, early: 0, late: horizon, service: 0 };
  const open = places(size, side, profile.clustered, random).map((place, index) => {
    const demand = 1 + randomIndex(random, Math.min(LARGEST_DEMAND, Math.ceil(capacity / 5)));
    return { id: index + 1, ...place, demand, early: 0, late: horizon, service: profile.service };
  });
  const around = (customer: Customer, centre: number): Customer => {
    const half = (window * (0.5 + random.next())) / 2;
    return {
      ...customer,
      early: Math.max(0, Math.floor(centre - half)),
      late: Math.min(horizon, Math.ceil(centre + half)),
    };
  };
  const problemOf = (customers: Customer[]) => ({
    customers: [depot, ...customers],
    capacity,
    fleet: Math.ceil(size / 4),
  });

  if (profile.clustered === 1) {
    // Solomon's clustered classes are routed first, and get their windows around the arrivals.
    const routes = solveVrptw(problemOf(open)).map((route) => {
      const starts = startTimes([depot, ...route]);
      return route.map((customer, at) => around(customer, starts[at + 1]));
    });
    return { vrptw: problemOf(routes.flat().sort((a, b) => a.id - b.id)), routes };
  }
  const vrptw = problemOf(
    open.map((customer) => {
      const way = Math.ceil(between(depot, customer));
      return around(customer, way + randomIndex(random, horizon - 2 * way - customer.service));
    }),
  );
  return { vrptw, routes: solveVrptw(vrptw) };
}

function places(count: number, side: number, clusteredShare: number, random: Random): { x: number; y: number }[] {
  const anywhere = (margin: number) => {
    const along = () => margin + randomIndex(random, side - 2 * margin + 1);
    return { x: along(), y: along() };
  };
  const clustered = Math.round(count * clusteredShare);
  const centres = Array.from({ length: Math.ceil(clustered / CLUSTER_SIZE) }, () => anywhere(CLUSTER_RADIUS));
  const offset = () => Math.round((random.next() - random.next()) * CLUSTER_RADIUS);
  return Array.from({ length: count }, (_, index) => {
    if (index >= clustered) return anywhere(0);
    const centre = pick(random, centres);
    return { x: centre.x + offset(), y: centre.y + offset() };
  });
}
