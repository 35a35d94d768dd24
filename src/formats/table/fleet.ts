// Figures about the fleet, which stand in a column or above the table.

import { InputError } from '../../model/input-error';
import { isNumber, numberReader, type Row } from '../text/rows';
import { type Columns, FIELD_LABELS } from './columns';
import { headingOf } from './headings';
import type { Table } from './parse';
import { usualField } from './usual-names';

type FleetField = 'capacity' | 'fleet' | 'speed';

/** A row above the names such as "Capacity, 200" or "Capacity: 200". */
export function figureIn({ line, cells }: Row) {
  const [name, value = ''] = [...new Set(cells)]
    .filter(Boolean)
    .join(':')
    .split(/[:=]+/)
    .map((part) => part.trim());
  const field = usualField(name, false) ?? (headingOf(name).has('capacity') ? 'capacity' : undefined);
  return isNumber(value) && /^(capacity|fleet|speed)$/.test(field ?? '') ? { field, line, cells: [value] } : undefined;
}

/** The cells that state a figure about the fleet, if any do. */
export function statedFigure(table: Table, columns: Columns, field: FleetField): Row[] | undefined {
  const rows = [
    ...table.preamble.flatMap((row) => figureIn(row) ?? []).filter((figure) => figure.field === field),
    ...table.rows.map((row) => ({ line: row.line, cells: [row.cells[columns.indexOf(field)] ?? ''] })),
  ].filter((row) => row.cells[0] !== '');
  return rows.length > 0 ? rows : undefined;
}

export function readFigure(table: Table, columns: Columns, field: FleetField): number | undefined {
  const rows = statedFigure(table, columns, field) ?? [];
  const number = numberReader(rows);
  const values = rows.map((row) => number(row, 0, FIELD_LABELS[field]));
  const odd = values.findIndex((value) => value !== values[0]);
  if (odd > 0)
    throw new InputError(
      `the ${FIELD_LABELS[field]} differs from line ${rows[0].line}, but all vehicles are alike.`,
      rows[odd].line,
    );
  return values[0];
}
