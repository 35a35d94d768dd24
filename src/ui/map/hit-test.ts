import type { Target } from '../../session/focus';
import type { Layout } from './layout';
import type { Leg } from './legs';
import type { Point } from './paint-stops';

const STOP_REACH = 7;
const LEG_REACH = 5;

export function nearest<T>(items: Iterable<T>, distanceTo: (item: T) => number, reach: number): T | null {
  let best: T | null = null;
  for (const item of items) {
    const distance = distanceTo(item);
    if (distance < reach) [best, reach] = [item, distance];
  }
  return best;
}

/** The stop under a point, or else the route. */
export function targetAt(layout: Layout, legs: readonly Leg[], point: Point): Target | null {
  const { x, y, stopRadius } = layout;
  const stop = nearest(
    x.keys(),
    (index) => Math.hypot(x[index] - point.x, y[index] - point.y),
    stopRadius + STOP_REACH,
  );
  if (stop !== null) return { stop };
  const leg = legAt(layout, legs, point);
  return leg && { vehicle: leg.vehicle };
}

export function legAt<T extends Leg>({ x, y }: Layout, legs: readonly T[], point: Point, reach = LEG_REACH): T | null {
  const distanceToLeg = ({ from, to }: Leg) => {
    const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
    const along = Math.min(1, Math.max(0, ((point.x - x[from]) * dx + (point.y - y[from]) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(x[from] + along * dx - point.x, y[from] + along * dy - point.y);
  };
  return nearest(legs, distanceToLeg, reach);
}
