// A second table that gives the coordinates of the places which the orders name.

import { InputError, messageOf } from '../../model/input-error';
import { isDepotWord, plainLabel } from '../text/words';
import { nameOfColumn } from './cell-fault';
import { Cells, type PlaceList } from './cells';
import { type Columns, isCoordinate, isPerRequest } from './columns';
import { guessColumns } from './guess-columns';
import { listOfColumns } from './options';
import { pairingOf } from './pairs';
import type { Table } from './parse';
import { profilesOf } from './profile';
import { suspectColumns } from './suspects';

/** Whether it has one place in each row, something to call it by, and nothing that would make it a table of stops. */
export function listsPlaces(table: Table): boolean {
  const cells = new Cells(table, guessColumns(table).columns);
  const pairing = pairingOf(cells);
  const ids = new Set(table.rows.map((row) => cells.text(row, 'id')));
  return isPlaced(cells) && (!pairing || (pairing === 'shared id' && ids.size === table.rows.length));
}

const isPlaced = (cells: Cells) =>
  cells.hasCoordinates && !cells.perRequest && cells.missingAxes().length === 0 && !cells.columns.every(isCoordinate);

export function checkedPlaces(list: Table): Table {
  if (isPlaced(new Cells(list, guessColumns(list).columns))) return list;
  throw new InputError(`A table of places needs a name and coordinates in each row. ${listOfColumns(list)}`);
}

export interface Places extends PlaceList {
  /** The place that the list itself calls the depot. */
  readonly depot?: string;
  /** Headings of its columns that look like a time or a load. Only the orders' own are used. */
  readonly unusedColumns: readonly string[];
  readonly doubts: readonly string[];
}

/** Joins the two tables on the columns that have most labels in common. */
export function placesFor(orders: Table, orderColumns: Columns, list: Table): Places {
  const guess = guessColumns(list);
  const columns = guess.columns.map((field) => (isCoordinate(field) ? field : null));
  const cells = new Cells(list, columns);
  const labelsIn = ({ rows }: Table, column: number) => rows.map((row) => plainLabel(row.cells[column] ?? ''));
  const keys = [...columns.keys()].filter((column) => !columns[column]);
  const known = new Map(keys.map((key) => [key, new Set(labelsIn(list, key).filter(Boolean))]));
  const joins = namingColumns(orders, orderColumns).flatMap((named) => {
    const labels = named.flatMap((column) => labelsIn(orders, column));
    return keys.map((key) => ({ named, key, found: labels.filter((label) => known.get(key)?.has(label)).length }));
  });
  const { named = [], key = keys[0] } = joins.toSorted((a, b) => b.found - a.found)[0] ?? {};
  const rowsOf = new Map<string, Table['rows']>();
  for (const [at, label] of labelsIn(list, key).entries())
    rowsOf.set(label, [...(rowsOf.get(label) ?? []), list.rows[at]]);
  return {
    geographic: cells.geographic,
    column: named[0],
    depot: list.rows.find((row) => row.cells.some(isDepotWord))?.cells[key],
    unusedColumns: suspectColumns(list, columns).map(({ column }) => nameOfColumn(list, column)),
    doubts: guess.doubts.filter(({ column }) => columns[column]).map(({ text }) => text),
    find(name) {
      const rows = (name && rowsOf.get(plainLabel(name))) || [];
      try {
        const [first, ...others] = rows.map((row) => cells.coordinates(row));
        const odd = others.findIndex((other) => `${other}` !== `${first}`);
        if (odd >= 0) throw new InputError(`“${name}” is already placed on line ${rows[0].line}.`, rows[odd + 1].line);
        return first;
      } catch (error) {
        throw error instanceof InputError ? new InputError(`In the table of places: ${messageOf(error)}`) : error;
      }
    },
  };
}

/** The sets of columns that may name the orders' places, the likeliest first. */
function namingColumns(orders: Table, columns: Columns): number[][] {
  if (isPerRequest(columns)) return [[columns.indexOf('pickup.name'), columns.indexOf('delivery.name')]];
  const unused = profilesOf(orders)
    .filter(({ column, has }) => !columns[column] && has('name', 'point', 'stop', 'buyer', 'seller'))
    .map(({ column }) => column);
  return [columns.indexOf('name'), ...unused, columns.indexOf('id')].filter((at) => at >= 0).map((at) => [at]);
}
