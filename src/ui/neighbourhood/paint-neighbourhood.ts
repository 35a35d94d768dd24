// The acceptance curve, and under it a dot for each feasible move, in a lane for each operator.

import { sameRoute } from '../../model/edits';
import type { Odds } from '../../solver/events';
import type { AcceptanceRule } from '../../solver/li-lim/acceptance-rules';
import { titleOf } from '../../solver/li-lim/operators';
import type { SurveyedMove } from '../../solver/li-lim/survey';
import { hasCurve } from '../drawing/acceptance-curve';
import { KEY_HEIGHT, paintKey } from '../drawing/key';
import { Labels } from '../drawing/labels';
import type { Sheet, Spot } from '../drawing/sheet';
import { fillBox, fillShape, paintDot, paintLine, paintText } from '../drawing/sheet';
import { tickLabel, ticksBetween } from '../drawing/ticks';
import type { DotLayout } from './dot-layout';
import { paintAcceptance } from './paint-acceptance';

export interface NeighbourhoodView {
  readonly layout: DotLayout;
  readonly rule: AcceptanceRule;
  readonly temperature: number;
  readonly drawn: readonly string[];
  /** Δ is more than the change in distance. */
  readonly countsWaiting: boolean;
  /** Moves to ring, each with a few words. */
  readonly marked: readonly { readonly move: SurveyedMove; readonly label: string; readonly isRefused?: boolean }[];
  /** The draw that has just been judged. */
  readonly odds?: Odds;
  readonly pointed: SurveyedMove | null;
}

type MoveKind = Partial<Pick<SurveyedMove, 'isBetter' | 'isTabu' | 'excessChange'>>;

function paintMoveDot(
  sheet: Sheet,
  [x, y]: Spot,
  radius: number,
  { isBetter, isTabu, excessChange = 0 }: MoveKind,
): void {
  const { palette } = sheet;
  if (isTabu) {
    paintDot(sheet, [x, y], radius, palette.surface, { colour: palette.bad, width: Math.max(1.2, 0.4 * radius) });
    paintLine(
      sheet,
      [
        [x - 0.7 * radius, y + 0.7 * radius],
        [x + 0.7 * radius, y - 0.7 * radius],
      ],
      palette.bad,
      Math.max(1, 0.35 * radius),
    );
  } else if (excessChange < 0) {
    const star = Array.from({ length: 10 }, (_, point): Spot => {
      const [angle, reach] = [(point * Math.PI) / 5, Math.max(radius, 0.26 * palette.rem) * (point % 2 ? 0.85 : 1.9)];
      return [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
    });
    fillShape(sheet, star, palette.accent);
  } else paintDot(sheet, [x, y], radius, isBetter ? palette.good : palette.muted);
}

function paintAxis(
  sheet: Sheet,
  { left, right, curveTop, lanes, lanesTop, laneHeight, low, high, xOf, hasTable, dots }: DotLayout,
  countsWaiting: boolean,
): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const bottom = lanesTop + lanes.length * laneHeight;
  context.font = palette.font(0.79);
  for (const [index, operator] of lanes.entries()) {
    fillBox(sheet, [left, lanesTop + index * laneHeight, right - left, 1], palette.line);
    if (!hasTable) paintText(sheet, titleOf(operator), [left, lanesTop + (index + 0.5) * laneHeight], palette.muted);
  }
  fillBox(sheet, [left, bottom, right - left, 1], palette['line-strong']);
  fillBox(sheet, [xOf(0) - 0.5, curveTop, 1, bottom - curveTop + 0.3 * rem], palette.ink);
  const isOverrun = dots.some(({ move }) => move.delta > high);
  for (const tick of ticksBetween(low, high, (right - left) / rem / 4)) {
    const isLast = isOverrun && tick >= high * 0.999;
    const isFirst = tick <= low * 0.999 && dots.some(({ move }) => move.delta < low);
    paintText(
      sheet,
      `${tick > 0 ? (isLast ? '≥' : '+') : isFirst ? '≤' : ''}${tickLabel(tick)}`,
      [xOf(tick), bottom + 0.75 * rem],
      palette.muted,
      'center',
    );
  }
  context.font = palette.font(0.85, 600);
  paintText(sheet, '← better', [xOf(0) - 0.5 * rem, bottom + 1.75 * rem], palette.good, 'right');
  paintText(
    sheet,
    `worse, by Δ${countsWaiting ? ' of distance and waiting' : ''} →`,
    [xOf(0) + 0.5 * rem, bottom + 1.75 * rem],
    palette.muted,
  );
}

export function paintNeighbourhood(sheet: Sheet, view: NeighbourhoodView): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const { layout, marked, pointed } = view;
  const { dots, radius, left, xOf, laneMiddle } = layout;
  const labels = new Labels(sheet, [left, layout.curveTop - 0.6 * rem, sheet.width - left, sheet.height]);
  const isWarm = hasCurve(view.rule, view.temperature);
  if (isWarm) paintAcceptance(sheet, view, labels);
  else
    fillBox(
      sheet,
      [left, layout.lanesTop, xOf(0) - left, layout.lanes.length * layout.laneHeight],
      palette['good-soft'],
    );
  paintAxis(sheet, isWarm ? layout : { ...layout, curveTop: layout.lanesTop }, view.countsWaiting);
  const rank = ({ isBetter, isTabu, excessChange }: SurveyedMove) =>
    Number(isBetter) + 2 * Number(isTabu || excessChange < 0);
  for (const { move, spot } of dots.toSorted((a, b) => rank(a.move) - rank(b.move)))
    paintMoveDot(sheet, spot, radius, move);
  context.font = palette.font(0.9, 700);
  for (const { move, spot } of dots.filter(({ move }) => move.delta < layout.low || move.delta > layout.high)) {
    const way = Math.sign(move.delta);
    paintText(sheet, way < 0 ? '‹' : '›', [spot[0] + way * (radius + 0.3 * rem), spot[1]], palette.ink, 'center');
  }

  // A walk may put a request at other places than the cheapest, and then its move has no dot yet.
  const dotOf = (move: SurveyedMove) =>
    dots.find((dot) => move.routes.every((route) => dot.move.routes.some((other) => sameRoute(route, other))))?.spot;
  for (const { move, label, isRefused } of [...marked, ...(pointed ? [{ move: pointed, label: '' }] : [])]) {
    const [x, y] = dotOf(move) ?? [xOf(move.delta), laneMiddle(move.operator)];
    const [ring, colour] = [radius + 0.3 * rem, isRefused ? palette.bad : palette.ink];
    paintMoveDot(sheet, [x, y], radius, move);
    paintDot(sheet, [x, y], ring, null, { colour, width: 0.13 * rem });
    context.font = palette.font(0.85, 700);
    const above = y - ring - 0.55 * rem;
    if (label)
      labels.add(
        label,
        colour,
        [x, above, 'center'],
        [x - ring, above, 'left'],
        [x + ring, above, 'right'],
        [x, y + ring + 0.55 * rem, 'center'],
      );
  }
  const kinds: [label: string, kind: MoveKind, isShown: boolean][] = [
    ['worse', {}, true],
    ['better', { isBetter: true }, true],
    ['tabu', { isTabu: true }, dots.some(({ move }) => move.isTabu)],
    ['saves a vehicle', { excessChange: -1 }, dots.some(({ move }) => move.excessChange < 0)],
  ];
  const key = kinds
    .filter(([, , isShown]) => isShown)
    .map(([label, kind]) => ({ label, sample: (spot: Spot) => paintMoveDot(sheet, spot, 0.28 * rem, kind) }));
  paintKey(sheet, key, [left, (isWarm ? layout.curveTop : layout.lanesTop) - (KEY_HEIGHT + 0.9) * rem]);
}
