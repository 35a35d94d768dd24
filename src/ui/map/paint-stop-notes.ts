// Words and numbers that stand beside stops.

import type { BrokenRule } from '../../model/broken-rules';
import { describeRule } from '../../model/broken-rules';
import type { VehicleRoute } from '../../model/solution';
import { paintDot, paintText } from '../drawing/sheet';
import type { Point } from './paint-stops';
import { paintLabel, pointOf } from './paint-stops';
import type { Easel } from './scene';

/** Numbers a route's stops in the order of their visits. */
export function paintVisitOrder(easel: Easel, { vehicle, stops }: VehicleRoute): void {
  const { context, palette, layout } = easel;
  const { rem } = palette;
  context.font = palette.font(0.72, 700);
  for (const [position, stop] of stops.entries()) {
    const offset = layout.stopRadius + 0.32 * rem;
    const spot = [layout.x[stop] + offset, layout.y[stop] + offset] as const;
    paintDot(easel, spot, 0.56 * rem, palette.route(vehicle), { colour: palette.canvas, width: 1 });
    paintText(easel, String(position + 1), [spot[0], spot[1] + 0.04 * rem], palette.canvas, 'center');
  }
}

/** Rings every stop at fault. Only the first two get words, as one delay makes many later stops late. */
export function paintBrokenRules(easel: Easel, rules: readonly BrokenRule[]): void {
  const { context, palette, layout } = easel;
  const radius = 1.5 * layout.stopRadius + 0.3 * palette.rem;
  const worded: Point[] = [];
  for (const rule of rules) {
    const { x, y } = pointOf(easel, rule.stop);
    paintDot(easel, [x, y], radius, null, { colour: palette.bad, width: 0.18 * palette.rem });
    const isCrowded = worded.some(
      (other) => Math.abs(other.x - x) < 6 * palette.rem && Math.abs(other.y - y) < palette.rem,
    );
    if (worded.length === 2 || isCrowded) continue;
    worded.push({ x, y });
    context.font = palette.font(0.95, 700);
    paintLabel(easel, describeRule(rule), { x, y: y + radius + 0.7 * palette.rem }, palette.bad);
  }
}
