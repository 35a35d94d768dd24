// Solomon's layout for the problem without pairs: `vehicles capacity`, then a row per customer.

import { InputError } from '../../model/input-error';
import type { Stop } from '../../model/instance';
import { assertTaskCount } from '../common/limits';
import { checkFleet, indexById } from '../common/stop-rows';
import { decodeRows } from '../text/decode';
import { headOf } from '../text/head';
import { isNumber, isText, numberReader, readNumbers, splitRows, surplusColumns } from '../text/rows';
import type { InstanceFormat } from './format';

export type Customer = Omit<Stop, 'kind' | 'partner' | 'name'>;

export interface Vrptw {
  /** The depot comes first. */
  readonly customers: readonly Customer[];
  readonly capacity: number;
  readonly fleet: number | null;
}

const COLUMNS = ['id', 'x', 'y', 'demand', 'ready time', 'due date', 'service time'];

export function readSolomon(bytes: Uint8Array): { vrptw: Vrptw; warnings: string[] } {
  const allRows = splitRows(decodeRows(bytes));
  if (!solomonFormat.recognise(headOf(bytes))) {
    throw new InputError(
      `This is not in Solomon's layout: “vehicles capacity”, then a row of ${COLUMNS.join(', ')} per customer.`,
    );
  }
  const [header, ...rows] = allRows.filter((row) => !isText(row));
  assertTaskCount(rows.length - 1);
  const number = numberReader(allRows);
  const stated = rows
    .map((row) => {
      const [id, x, y, demand, early, late, service] = readNumbers(row, COLUMNS, number);
      if (demand < 0) throw new InputError(`the demand of customer ${id} is negative.`, row.line);
      return { line: row.line, id, x, y, demand, early, late, service };
    })
    .sort((a, b) => a.id - b.id);
  indexById(stated);
  if (stated.length < 2) throw new InputError('The file has a depot but no customers.');
  if (stated[0].demand !== 0)
    throw new InputError('the depot, which has the lowest id, cannot have a demand.', stated[0].line);
  const fleet = checkFleet(number(header, 0, 'number of vehicles'), number(header, 1, 'capacity'), header.line);
  const customers = stated.map(({ line: _line, ...customer }) => customer);
  return { vrptw: { ...fleet, customers }, warnings: surplusColumns(rows, COLUMNS.length) };
}

export const solomonFormat: InstanceFormat = {
  id: 'solomon',
  name: "Solomon's layout",
  recognise: ({ figures, firstRowWidth, usualWidth }) =>
    firstRowWidth === 2 && usualWidth === 7 && figures[0].cells.every(isNumber) ? 'shaped' : null,
  read() {
    throw new InputError(
      "This is a VRPTW in Solomon's layout, with no pairs. Pair it up first, in the generator or with “pdptw-lab generate --solomon FILE”.",
    );
  },
};
