import type { StopKind } from '../../model/instance';
import { routeNumber } from '../../session/route-looks';
import type { MapSheet } from './scene';

/** Smaller rings come in hundreds, and are a bare hairline, which is quickest to draw. */
const SMALLEST_FILLED_RING = 3.5;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const pointOf = ({ layout }: Pick<MapSheet, 'layout'>, stop: number): Point => ({
  x: layout.x[stop],
  y: layout.y[stop],
});

/** A square for the depot, a solid triangle for a pickup and a ring for a delivery. */
export function paintStop(
  { context, palette }: Pick<MapSheet, 'context' | 'palette'>,
  kind: StopKind,
  { x, y }: Point,
  radius: number,
  colour: string,
): void {
  context.beginPath();
  if (kind === 'delivery') {
    context.arc(x, y, radius * 0.8, 0, 2 * Math.PI);
    if (radius > SMALLEST_FILLED_RING) {
      context.fillStyle = palette.canvas;
      context.fill();
    }
    context.strokeStyle = colour;
    context.lineWidth = radius > SMALLEST_FILLED_RING ? radius * 0.42 : 1;
    context.stroke();
    return;
  }
  if (kind === 'depot') {
    context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
    context.strokeStyle = palette.canvas;
    context.lineWidth = radius * 0.5;
    context.stroke();
  } else {
    context.moveTo(x, y - radius * 1.35);
    context.lineTo(x + radius * 1.25, y + radius * 0.85);
    context.lineTo(x - radius * 1.25, y + radius * 0.85);
  }
  context.fillStyle = colour;
  context.fill();
}

export function paintSpeck({ context, layout: { stopRadius } }: MapSheet, { x, y }: Point, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(x - 0.7 * stopRadius, y - 0.7 * stopRadius, 1.4 * stopRadius, 1.4 * stopRadius);
}

export function paintHalo({ context }: MapSheet, { x, y }: Point, radius: number, colour: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.globalAlpha = 0.22;
  context.fill();
  context.globalAlpha = 1;
}

/** With an outline in the background's colour, so that it reads across lines. The caller sets the font. */
export function paintLabel({ context, palette }: MapSheet, text: string, { x, y }: Point, colour: string): void {
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 0.25 * palette.rem;
  context.strokeStyle = palette.canvas;
  context.strokeText(text, x, y);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** A route's number in a tag of its colour, so that routes differ by more than colour. */
export function paintRouteTag(
  { context, palette }: Pick<MapSheet, 'context' | 'palette'>,
  vehicle: number,
  { x, y }: Point,
): void {
  const number = routeNumber(vehicle);
  const [width, height] = [(number < 10 ? 1.2 : number < 100 ? 1.55 : 2.1) * palette.rem, 1.2 * palette.rem];
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, 0.3 * palette.rem);
  context.fillStyle = palette.route(vehicle);
  context.fill();
  context.font = palette.font(0.82, 700);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = palette.canvas;
  context.fillText(String(number), x, y + 0.04 * palette.rem);
}
