import type { Neighbours } from '../../features/pictures/neighbourhood';
import { plain } from '../../model/wording';
import { switchOf } from '../../solver/li-lim/operators/switches';
import { paintText, type Sheet } from '../drawing/sheet';
import { type DotLayout, TABLE_WIDTH } from './dot-layout';
import { COUNT_COLUMNS } from './wording';

/** On screen the counts are text, so an export paints them. */
export function paintCounts(sheet: Sheet, neighbours: Neighbours, { lanes, lanesTop, laneMiddle }: DotLayout): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const columnAt = (index: number) => (TABLE_WIDTH - 3.5 * (COUNT_COLUMNS.length - 1 - index)) * rem;
  context.font = palette.font(0.8);
  for (const [index, { label }] of COUNT_COLUMNS.entries())
    paintText(sheet, label, [columnAt(index), lanesTop - 0.7 * rem], palette.muted, 'right');
  for (const operator of lanes) {
    paintText(sheet, switchOf(operator).label, [0, laneMiddle(operator)], palette.ink);
    for (const [index, { key }] of COUNT_COLUMNS.entries())
      paintText(
        sheet,
        plain(neighbours.counts[operator][key]),
        [columnAt(index), laneMiddle(operator)],
        palette.ink,
        'right',
      );
  }
}
