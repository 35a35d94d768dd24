// In a table with a row per stop, a heading such as “delivery_start” may be the time of any row's visit.

import { InputError } from '../../model/input-error';
import type { Row } from '../text/rows';
import { quoted } from '../text/words';
import type { Cells } from './cells';
import { type Columns, ENDS, fieldAt, type PlaceField } from './columns';
import { type Pairing, pairRows } from './pairs';
import { isOpenTime } from './written-times';

const GROUPS: readonly (readonly PlaceField[])[] = [['early', 'late', 'window', 'date'], ['service']];

/**
 * Takes the end off such columns, if the rows of the other end have times of their own there.
 * Where both rows of an order hold the same, the times are the order's, and keep their end.
 */
export function settleEnds(
  cells: Cells,
  rows: readonly Row[],
  pairing: Pairing | null,
  chosen: ReadonlyMap<number, unknown>,
): { columns: Columns; doubts: string[] } {
  let { columns } = cells;
  const doubts: string[] = [];
  if (!pairing || !columns.some((field) => field?.includes('.'))) return { columns, doubts };
  const pairs = pairsOrNone(cells, rows, pairing);
  const isFilled = (row: Row, column: number) => !isOpenTime(row.cells[column] ?? '');
  const isInUse = (column: number) => rows.some((row) => isFilled(row, column));
  for (const group of GROUPS) {
    for (const [side, end] of ENDS.entries()) {
      const own = group.map((field) => columns.indexOf(fieldAt(end, field))).filter((at) => at >= 0 && !chosen.has(at));
      const rivals = group.flatMap((field) => [
        columns.indexOf(field),
        columns.indexOf(fieldAt(ENDS[1 - side], field)),
      ]);
      if (own.length === 0 || rivals.some(isInUse)) continue;
      const stated = pairs.filter((pair) => own.some((column) => isFilled(pair[1 - side], column)));
      // If only the other end's rows are filled, they hold this end's times for it.
      if (!pairs.some((pair) => own.some((column) => isFilled(pair[side], column)))) continue;
      const differing = stated.filter(([a, b]) => own.some((column) => a.cells[column] !== b.cells[column]));
      if (differing.length > 0 && differing.length >= stated.length / 2)
        columns = columns.map((field, at) =>
          own.includes(at) ? (field?.split('.')[1] as PlaceField) : rivals.includes(at) ? null : field,
        );
      // A delivery's deadline binds its pickup anyway, and a pickup's start its delivery.
      else if (stated.length > 0 && !own.every((at) => /^(delivery\.late|pickup\.early)$/.test(columns[at] ?? '')))
        doubts.push(
          `Took ${own.map((at) => quoted(cells.table.names[at])).join(' and ')} for the ${end} of each order alone.`,
        );
    }
  }
  return { columns, doubts };
}

/** Each pickup's row with its delivery's. Rows that do not pair up are refused later, by their cells. */
function pairsOrNone(cells: Cells, rows: readonly Row[], pairing: Pairing): Row[][] {
  try {
    const { arePickups, partners } = pairRows(cells, rows, pairing);
    return rows.flatMap((row, at) => (arePickups[at] ? [[row, rows[partners[at]]]] : []));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
