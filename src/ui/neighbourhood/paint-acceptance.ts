// The chance that a move is accepted, as a curve over the dots.

import type { Odds } from '../../solver/events';
import { type AcceptanceRule, ruleOf } from '../../solver/li-lim/acceptance-rules';
import { curveDeltas, describeLevel } from '../drawing/acceptance-curve';
import type { Labels } from '../drawing/labels';
import type { Sheet, Spot } from '../drawing/sheet';
import { fillBox, fillShape, paintCross, paintDot, paintLine } from '../drawing/sheet';
import type { DotLayout } from './dot-layout';

const CURVE_SAMPLES = 80;

interface Heat {
  readonly layout: DotLayout;
  readonly rule: AcceptanceRule;
  readonly temperature: number;
  readonly drawn: readonly string[];
  readonly odds?: Odds;
}

/** The last test: its chance on the curve, and any random number that had to fall below it. */
function paintTest(sheet: Sheet, odds: Odds, x: number, yOf: (chance: number) => number, labels: Labels): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const isAccepted = odds.draw < odds.probability;
  const colour = isAccepted ? palette.good : palette.bad;
  const { draws } = ruleOf(odds);
  const [chance, drawn] = [yOf(odds.probability), yOf(draws ? odds.draw : 0.5)];
  const beside = (y: number, lift: number) =>
    [
      [x + 0.6 * rem, y - lift * rem, 'left'],
      [x - 0.6 * rem, y + lift * rem, 'right'],
    ] as const;
  paintLine(
    sheet,
    [
      [x, yOf(0)],
      [x, Math.min(chance, drawn)],
    ],
    palette.muted,
    1,
    [3, 3],
  );
  if (draws) paintDot(sheet, [x, chance], 0.22 * rem, palette.warm);
  paintCross(sheet, [x, drawn], 0.26 * rem, colour);
  context.font = palette.font(0.9, 700);
  const verdict = `${draws ? `random number ${odds.draw.toFixed(2)}: ` : ''}${isAccepted ? 'accepted' : 'rejected'}`;
  labels.add(verdict, colour, ...beside(drawn, 0));
  if (draws) labels.add(`p = ${odds.probability.toFixed(2)}`, palette.warm, ...beside(chance, 0.5));
}

export function paintAcceptance(sheet: Sheet, { layout, rule, temperature, drawn, odds }: Heat, labels: Labels): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const { left, right, curveTop, lanesTop, laneHeight, low, high, xOf } = layout;
  const yOf = (chance: number) => lanesTop - chance * (lanesTop - curveTop);
  const chanceOf = (delta: number) => rule.chance(delta, temperature);
  const deltas = curveDeltas(rule, temperature, low, high, CURVE_SAMPLES);
  const curve = deltas.map((delta): Spot => [xOf(delta), yOf(chanceOf(delta))]);
  fillShape(sheet, [[left, lanesTop], ...curve, [right, lanesTop]], palette['warm-soft']);
  // The lanes that a walk draws from glow as far as the curve reaches, so that one sees which dots have a chance.
  for (const [index, delta] of deltas.slice(0, -1).entries()) {
    const [from, to] = [delta, deltas[index + 1]].map((value) => Math.round(xOf(value)));
    const chance = chanceOf((delta + deltas[index + 1]) / 2);
    if (to > from && chance > 0.01)
      for (const lane of drawn.map((operator) => layout.lanes.indexOf(operator)))
        fillBox(sheet, [from, lanesTop + lane * laneHeight, to - from, laneHeight], palette['warm-soft'], chance);
  }
  paintLine(sheet, curve, palette.warm, 0.16 * rem);
  context.font = palette.font(0.8);
  labels.add('100%', palette.warm, [left + 0.2 * rem, curveTop + 0.65 * rem, 'left']);
  if (lanesTop - curveTop > 4 * rem) {
    fillBox(sheet, [left, Math.round(yOf(0.5)), right - left, 1], palette.warm, 0.2);
    for (const chance of [0.5, 0])
      labels.add(`${100 * chance}%`, palette.warm, [left + 0.2 * rem, yOf(chance) - 0.55 * rem, 'left']);
  }
  if (odds) paintTest(sheet, odds, xOf(odds.delta), yOf, labels);
  context.font = palette.font(0.9, 600);
  const isNarrow = right - xOf(0) < 19 * rem;
  const name = `chance ${isNarrow ? '' : 'of being accepted '}at ${describeLevel(rule, temperature)}`;
  const under = yOf(chanceOf(high)) + 0.9 * rem;
  labels.add(
    name,
    palette.warm,
    [right - 0.2 * rem, chanceOf(0.3 * high) > 0.6 ? under : curveTop + 0.3 * rem, 'right'],
    [right - 0.2 * rem, (curveTop + lanesTop) / 2, 'right'],
  );
}
