import { describeSummary, type RankedVariant } from '../../../experiments/ranking';
import { recordLabel, recordsReached } from '../../../experiments/records';
import { infeasibleNote } from '../../../experiments/result-tables';
import { fixed } from '../../../model/wording';
import { parametersOf } from '../../../run/settings';
import { algorithmById } from '../../../solver/algorithms';
import { describeValue } from '../../../solver/parameters';
import { type Box, fillBox, paintPart, paintText, type Sheet } from '../../drawing/sheet';
import { type ChartData, findingTitle, shareOfSlowest } from './chart-data';
import { shadeOf, shadeScales } from './effect-shades';
import type { Chart } from './figure';

/** In rem. */
const [LABELS, HEAD, FOOT, ROW, COLUMN] = [6, 3, 3.4, 4.6, 10];

/** A cell's words, on the page and in a file. */
export function cellWords({ definition, ranking, records }: ChartData, variant: RankedVariant) {
  const { vehicles, cost, note } = describeSummary(variant, ranking);
  const star = recordsReached(variant.runs, records).reached > 0 ? ' ★' : '';
  const figures = [`${vehicles} vehicles`, note ? `${cost} (${note})` : cost];
  const [first, second] = ranking.terms.kind === 'distance' ? figures.reverse() : figures;
  return {
    first: first + star,
    second,
    infeasible: infeasibleNote(variant),
    finding: findingTitle(definition, ranking, variant),
    seconds: `${fixed(variant.summary?.seconds ?? 0)} s`,
  };
}

export const heatKey = ({ records }: ChartData): string =>
  `Colour is the gap to the first. The bar is the time of a run.${records.some(Boolean) ? ` ★ Some run reached the ${recordLabel(records).toLowerCase()}.` : ''}`;

export function heatChart(data: ChartData): Chart {
  const [down, across] = data.definition.axes;
  const parameters = parametersOf(algorithmById(data.definition.algorithm));
  const titleOf = (key: string) => `${parameters[key].label} ${parameters[key].symbol ?? ''}`;
  return {
    key: heatKey(data),
    height: HEAD + FOOT + ROW * down.values.length,
    paint(sheet) {
      const { context, palette, width, height } = sheet;
      const { rem } = palette;
      const cellWidth = (width - LABELS * rem) / across.values.length;
      const cellHeight = (height - (HEAD + FOOT) * rem) / down.values.length;
      const x = (column: number) => LABELS * rem + column * cellWidth;
      const y = (row: number) => HEAD * rem + row * cellHeight;
      context.font = palette.font(0.9, 600);
      paintText(sheet, `${titleOf(across.key)} →`, [x(across.values.length / 2), 0.6 * rem], palette.ink, 'center');
      paintText(sheet, `${titleOf(down.key)} ↓`, [0, 0.6 * rem], palette.ink);
      context.font = palette.font(0.9);
      for (const [column, value] of across.values.entries())
        paintText(sheet, describeValue(value), [x(column + 0.5), y(0) - 0.8 * rem], palette.ink, 'center');
      for (const [row, value] of down.values.entries())
        paintText(sheet, describeValue(value), [x(0) - 0.6 * rem, y(row + 0.5)], palette.ink, 'right');
      for (const [index, variant] of data.ranking.variants.entries()) {
        const box: Box = [
          x(index % across.values.length),
          y(Math.floor(index / across.values.length)),
          cellWidth - 4,
          cellHeight - 4,
        ];
        if (variant.summary) paintPart(sheet, box, (cell) => paintCell(cell, data, variant));
      }
      paintPart(sheet, [x(0), height - (FOOT - 0.6) * rem, width - x(0), FOOT * rem], (part) =>
        paintScales(part, data),
      );
    },
  };
}

function paintCell(sheet: Sheet, data: ChartData, variant: RankedVariant): void {
  const { context, palette, width, height } = sheet;
  const { colour, strength } = shadeOf(variant, data.ranking);
  fillBox(sheet, [0, 0, width, height], palette[colour], strength);
  fillBox(sheet, [0, height - 6, width * shareOfSlowest(variant, data.ranking), 6], palette.muted);
  const { first, second, infeasible, finding, seconds } = cellWords(data, variant);
  const size = 0.8 * Math.min(1, width / (COLUMN * palette.rem));
  const lines = infeasible ? [first, second, infeasible, `${finding} · ${seconds}`] : [first, second, finding, seconds];
  for (const [index, line] of lines.entries()) {
    context.font = palette.font(size, index === 0 ? 600 : 400);
    paintText(
      sheet,
      line,
      [width / 2, height / 2 - 3 + (index - 1.5) * 1.2 * size * palette.rem],
      palette.ink,
      'center',
    );
  }
  if (variant.comparison) return;
  context.strokeStyle = palette.ink;
  context.lineWidth = 2;
  context.strokeRect(0, 0, width, height);
}

function paintScales(sheet: Sheet, { ranking }: ChartData): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  context.font = palette.font(0.8);
  for (const [index, { title, steps }] of shadeScales(ranking).entries()) {
    const left = index * 22 * rem;
    paintText(sheet, title, [left, 0.5 * rem], palette.ink);
    for (const [step, { text, colour, strength }] of steps.entries()) {
      fillBox(sheet, [left + step * 3 * rem, 1.2 * rem, 3 * rem, 1.3 * rem], palette[colour], strength);
      paintText(sheet, text, [left + (step + 0.5) * 3 * rem, 1.85 * rem], palette.ink, 'center');
    }
  }
}
