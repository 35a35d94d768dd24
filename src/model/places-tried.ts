import type { BrokenRule } from './broken-rules';
import { brokenRules } from './broken-rules';
import type { Instance } from './instance';
import { scheduleRoute } from './schedule';

/** One way to put a request into a route. */
export interface PlaceTried {
  readonly stops: readonly number[];
  /** The distance that it adds. */
  readonly cost: number;
  /** The first rule that it breaks. */
  readonly rule: BrokenRule | null;
}

/** Every pair of positions: the feasible ones cheapest first, then the others, nearest miss first. */
export function placesTried(instance: Instance, route: readonly number[], request: number): PlaceTried[] {
  const before = scheduleRoute(instance, route).distance;
  const places = [];
  for (let pickup = 0; pickup <= route.length; pickup++) {
    const loaded = route.toSpliced(pickup, 0, request);
    for (let delivery = pickup + 1; delivery <= loaded.length; delivery++) {
      const stops = loaded.toSpliced(delivery, 0, instance.stops[request].partner);
      const broken = brokenRules(instance, stops);
      const harm = broken.reduce((sum, { amount }) => sum + amount, 0);
      places.push({ stops, cost: scheduleRoute(instance, stops).distance - before, rule: broken[0] ?? null, harm });
    }
  }
  return places.sort((a, b) => a.harm - b.harm || a.cost - b.cost);
}
