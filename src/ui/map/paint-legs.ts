import type { Leg } from './legs';
import type { MapSheet } from './scene';

export interface LegStyle {
  readonly colour: string;
  readonly opacity?: number;
  /** A multiple of the usual line width. */
  readonly weight?: number;
  /** Lengths of line and gap, in line widths. A length of 0 is a dot. */
  readonly dash?: readonly [number, number];
  readonly arrows?: boolean;
}

/** `amount` draws only the first part of a leg. */
export function paintLegs(
  { context, layout }: MapSheet,
  legs: readonly (Pick<Leg, 'from' | 'to'> & { amount?: number })[],
  style: LegStyle,
): void {
  const { colour, opacity = 1, weight = 1, dash, arrows = true } = style;
  const { x, y } = layout;
  const width = layout.lineWidth * weight;
  context.globalAlpha = opacity;
  context.strokeStyle = colour;
  context.fillStyle = colour;
  context.lineWidth = width;
  context.lineCap = dash?.[0] === 0 ? 'round' : 'butt';
  context.setLineDash(dash?.map((length) => length * width) ?? []);
  for (const { from, to, amount = 1 } of legs) {
    // A path per leg: long thin paths are much slower to rasterise when they are joined into one.
    context.beginPath();
    context.moveTo(x[from], y[from]);
    context.lineTo(x[from] + (x[to] - x[from]) * amount, y[from] + (y[to] - y[from]) * amount);
    context.stroke();
  }
  context.setLineDash([]);
  context.lineCap = 'butt';
  const size = 1.5 + 1.5 * width;
  for (const { from, to, amount = 1 } of arrows ? legs : []) {
    const [dx, dy] = [x[to] - x[from], y[to] - y[from]];
    const length = Math.hypot(dx, dy);
    if (amount < 0.6 || length < 2 * layout.stopRadius + 4 * size) continue;
    // Past the middle, so that two opposite legs keep their arrows apart.
    const [atX, atY] = [x[from] + dx * 0.58, y[from] + dy * 0.58];
    const [ux, uy] = [(dx / length) * size, (dy / length) * size];
    context.beginPath();
    context.moveTo(atX + ux, atY + uy);
    context.lineTo(atX - ux - 0.85 * uy, atY - uy + 0.85 * ux);
    context.lineTo(atX - 0.45 * ux, atY - 0.45 * uy);
    context.lineTo(atX - ux + 0.85 * uy, atY - uy - 0.85 * ux);
    context.fill();
  }
  context.globalAlpha = 1;
}

export function byVehicle<T extends Leg>(legs: readonly T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const leg of legs) {
    const group = groups.get(leg.vehicle);
    if (group) group.push(leg);
    else groups.set(leg.vehicle, [leg]);
  }
  return groups;
}
