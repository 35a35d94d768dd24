import { bestCostsOf } from '../../experiments/curve';
import { letterOf, type Pin } from '../../experiments/run-snapshot';
import { objectiveOf } from '../../model/objective';
import { counted, fixed } from '../../model/wording';
import { player } from '../../session/watch';
import { paintLine, paintOutlinedText, type Sheet, type Spot } from '../drawing/sheet';
import { closeUpOf, costShown, type OtherRun, type Overlay } from './curves-view';
import { isCoarse, type Plot, partsInside } from './paint-series';
import { forEachBucket } from './step-axis';

const COLUMNS = { distance: 'bestCost', vehicles: 'bestVehicles' } as const;

/** Dashed, which sets a pinned run apart from the live one whatever its colour. */
function paintDashed(sheet: Sheet, spots: readonly Spot[], slot: number): void {
  const { rem, route } = sheet.palette;
  paintLine(sheet, spots, route(slot), 0.12 * rem, [0.35 * rem, 0.2 * rem]);
}

type Column = (typeof COLUMNS)[keyof typeof COLUMNS];

/** A pin's curve has the first and the last step of each bucket, which for one of two steps is every step. */
function runOf({ script, steps, curve: { step } }: Pin): OtherRun {
  const gap = (step[1] ?? 0) - (step[0] ?? 0);
  return { script, range: { from: 0, to: steps }, width: gap > 1 ? gap + 1 : 1 };
}

/** The values by step, from a close-up where there is one. */
function pointsOf({ range }: Plot, pin: Pin, column: Column) {
  const run = runOf(pin);
  const closeUp = closeUpOf(run, range);
  if (!closeUp) {
    const values =
      column === 'bestCost' ? bestCostsOf(pin.curve, pin.score, objectiveOf(player.state.instance)) : pin.curve[column];
    const points = values.map((value, index) => [pin.curve.step[index] ?? 0, value ?? NaN]);
    return { points, width: run.width };
  }
  const points: number[][] = [];
  const values = closeUp.series[column];
  forEachBucket(closeUp, range, (bucket, first, last) =>
    points.push([first, values[2 * bucket]], [last, values[2 * bucket + 1]]),
  );
  return { points, width: closeUp.width };
}

function paintPin(plot: Plot, pin: Pin, column: Column): void {
  const { context, palette, xOf, yOf } = plot;
  const { points, width } = pointsOf(plot, pin, column);
  const lines: Spot[][] = [[]];
  for (const [step, value] of points.filter(([, value]) => !Number.isNaN(value))) {
    const spot: Spot = [xOf(step), yOf(value)];
    const line = lines[lines.length - 1];
    const last = line.at(-1);
    // A summary does not know where in a bucket the value changed, so that is left open.
    if (last && last[1] !== spot[1] && isCoarse(plot, width)) lines.push([spot]);
    else line.push(...(last ? [[spot[0], last[1]] as const] : []), spot);
  }
  const parts = lines.flatMap((line) => partsInside(plot, line)).filter(({ length }) => length > 1);
  for (const part of parts) paintDashed(plot, part, pin.slot);
  const end = parts.at(-1)?.at(-1);
  context.font = palette.font(0.82, 700);
  if (end && column === 'bestCost')
    paintOutlinedText(plot, letterOf(pin.slot), [end[0] + 0.25 * palette.rem, end[1]], palette.route(pin.slot));
}

export function overlayOf(pins: readonly Pin[]): Overlay {
  return {
    results: pins.map(({ score }) => score),
    runs: pins.map(runOf),
    paint(plot, row) {
      if (row === 'distance' || row === 'vehicles') for (const pin of pins) paintPin(plot, pin, COLUMNS[row]);
    },
    key: (sheet) =>
      pins.map(({ slot, score }) => ({
        label: `${letterOf(slot)}: ${counted(score.vehicles, 'vehicle')}, ${player.state.instance.vehicleCost ? 'cost ' : ''}${fixed(costShown(score))}`,
        short: letterOf(slot),
        sample: ([x, y]) =>
          paintDashed(
            sheet,
            [-0.45, 0.45].map((side) => [x + side * sheet.palette.rem, y]),
            slot,
          ),
      })),
  };
}
