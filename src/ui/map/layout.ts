import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Up to this many stops at one place stand in a ring; more wind outwards in a spiral. */
const LARGEST_RING = 6;
export const MOST_STOPS_ALWAYS_LABELLED = 50;
/** More stops show their ids once they are this many rem apart. */
const LABEL_SPACING = 4.2;

/** Where each stop is on the canvas, and how big the marks are, in CSS pixels. */
export interface Layout {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly stopRadius: number;
  readonly lineWidth: number;
  /** Roughly how far a stop is from the next. */
  readonly spacing: number;
  /** By stop: whether there is room for its id. */
  readonly isLabelled: readonly boolean[];
}

export type Projection = (x: number, y: number) => { readonly x: number; readonly y: number };

/** Offsets, in stop radii, that fan out stops at one place so that each can be seen and pointed at. */
function fanOut({ stops }: Instance): { dx: number; dy: number }[] {
  const places = new Map<string, number[]>();
  for (const [index, { x, y }] of stops.entries()) {
    const group = places.get(`${x} ${y}`) ?? [];
    group.push(index);
    places.set(`${x} ${y}`, group);
  }
  const offsets = stops.map(() => ({ dx: 0, dy: 0 }));
  for (const group of places.values()) {
    const aroundDepot = group[0] === 0;
    const fanned = aroundDepot ? group.slice(1) : group;
    if (group.length === 1) continue;
    for (const [rank, stop] of fanned.entries()) {
      const ring = fanned.length <= LARGEST_RING;
      const angle = ring ? Math.PI + (2 * Math.PI * rank) / fanned.length : rank * GOLDEN_ANGLE;
      const reach = ring ? 1.15 / Math.sin(Math.PI / Math.max(2, fanned.length)) : 1.5 * Math.sqrt(rank + 0.5);
      const radius = aroundDepot ? Math.hypot(reach, 2.4) : reach;
      offsets[stop] = { dx: radius * Math.cos(angle), dy: radius * Math.sin(angle) };
    }
  }
  return offsets;
}

/** A small instance keeps its ids on however small a map, but for those that would lie on another. */
function labelledStops(x: Float64Array, y: Float64Array, spacingInRem: number, rem: number): boolean[] {
  if (x.length > MOST_STOPS_ALWAYS_LABELLED) return Array.from(x, () => spacingInRem > LABEL_SPACING);
  const labelled: boolean[] = [];
  for (const stop of x.keys()) {
    const collides = (isShown: boolean, other: number) =>
      isShown && Math.abs(x[stop] - x[other]) < 0.9 * rem && Math.abs(y[stop] - y[other]) < 0.75 * rem;
    labelled.push(stop !== DEPOT && !labelled.some(collides));
  }
  return labelled;
}

/** Marks shrink as stops crowd and grow as you zoom in, between limits set by the type size. */
export function layOut(instance: Instance, project: Projection, rem: number, boldness = 1): Layout {
  const points = instance.stops.map((stop) => project(stop.x, stop.y));
  const span = (values: number[]) => Math.max(...values) - Math.min(...values);
  const [width, height] = [span(points.map(({ x }) => x)), span(points.map(({ y }) => y))];
  const area = Math.max(width * height, (width + height) ** 2 / 16) || Infinity;
  const spacing = Math.sqrt(area / points.length);
  const largest = Math.min(0.62 * rem, Math.max(0.46 * rem, spacing / 16));
  const stopRadius = Math.min(largest, Math.max(0.11 * rem, spacing / 8.5));
  const lineWidth = stopRadius * 0.38 * boldness;
  const offsets = fanOut(instance);
  const x = Float64Array.from(points, (point, stop) => point.x + offsets[stop].dx * stopRadius);
  const y = Float64Array.from(points, (point, stop) => point.y + offsets[stop].dy * stopRadius);
  return {
    x,
    y,
    isLabelled: labelledStops(x, y, spacing / rem, rem),
    stopRadius,
    // A line of exactly one pixel is several times quicker than one a little wider.
    lineWidth: lineWidth < 1.4 ? 1 : lineWidth,
    spacing,
  };
}
