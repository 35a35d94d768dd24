// Words and numbers that stand beside stops.

import type { BrokenRule } from '../../model/broken-rules';
import { describeRule } from '../../model/broken-rules';
import { DEPOT, type Instance } from '../../model/instance';
import type { VehicleRoute } from '../../model/solution';
import { paintDot, paintText } from '../drawing/sheet';
import { MOST_STOPS_ALWAYS_LABELLED } from './layout';
import type { Point } from './paint-stops';
import { paintLabel, pointOf } from './paint-stops';
import type { MapSheet } from './scene';

/** Numbers a route's stops in the order of their visits. */
export function paintVisitOrder(sheet: MapSheet, { vehicle, stops }: VehicleRoute): void {
  const { context, palette, layout } = sheet;
  const { rem } = palette;
  context.font = palette.font(0.72, 700);
  for (const [position, stop] of stops.entries()) {
    const offset = layout.stopRadius + 0.32 * rem;
    const spot = [layout.x[stop] + offset, layout.y[stop] + offset] as const;
    paintDot(sheet, spot, 0.56 * rem, palette.route(vehicle), { colour: palette.canvas, width: 1 });
    paintText(sheet, String(position + 1), [spot[0], spot[1] + 0.04 * rem], palette.canvas, 'center');
  }
}

const ringRadius = ({ layout, palette }: MapSheet) => 1.5 * layout.stopRadius + 0.3 * palette.rem;

export function ringBrokenRules(sheet: MapSheet, rules: readonly BrokenRule[]): void {
  const { bad, rem } = sheet.palette;
  for (const { stop } of rules) {
    const { x, y } = pointOf(sheet, stop);
    paintDot(sheet, [x, y], ringRadius(sheet), null, { colour: bad, width: 0.18 * rem });
  }
}

/** Only the first two get words, as one delay makes many later stops late. */
export function labelBrokenRules(sheet: MapSheet, { stops }: Instance, rules: readonly BrokenRule[]): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const worded: Point[] = [];
  context.font = palette.font(0.95, 700);
  for (const rule of rules) {
    const { x, y } = pointOf(sheet, rule.stop);
    // A label hangs below its ring, and must keep clear of the other's ring too.
    if (worded.some((other) => Math.abs(other.x - x) < 8 * rem && Math.abs(other.y - y) < 2.5 * rem)) continue;
    const name = rule.stop === DEPOT ? 'depot' : stops[rule.stop].id;
    const text = stops.length > MOST_STOPS_ALWAYS_LABELLED ? `${name}: ${describeRule(rule)}` : describeRule(rule);
    paintLabel(sheet, text, { x, y: y + ringRadius(sheet) + 0.7 * rem }, palette.bad);
    if (worded.push({ x, y }) === 2) return;
  }
}
