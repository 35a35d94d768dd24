// Reads the rows of a table into a depot and tasks. The preview and the instance both come from here, so they agree.

import { InputError } from '../../model/input-error';
import { assertTaskCount } from '../common/limits';
import { quoted } from '../text/words';
import { BadCells, badCell, CellFault, nameOfColumn, readEach } from './cell-fault';
import type { Cells } from './cells';
import { ENDS } from './columns';
import { readDepot } from './depot';
import { figuresIn } from './figure-rows';
import { readCapacity, readFigure, readSpeed, type Speed } from './fleet';
import { MissingColumns, type TableLayout } from './layout';
import { intoNight } from './night';
import type { TableOptions } from './options';
import { ordersOf } from './pairs';
import { profilesOf } from './profile';
import { implausible } from './summary';
import { unusedColumnsText } from './suspects';
import { isSamePlace, requestTasks, stopTasks, type Task } from './tasks';

/** Throws `BadCells` with every cell that cannot be read, or another `InputError`. */
export function readStops(layout: TableLayout, options: TableOptions) {
  try {
    return stopsOf(layout, options);
  } catch (error) {
    if (!(error instanceof BadCells)) throw error;
    const orderOn = ordersOf(layout.cells, layout.rows, layout.pairing);
    const faults = error.faults.map(({ why, line, cells }) => new CellFault(why, line, cells, orderOn(line)));
    throw new BadCells(faults.sort((a, b) => a.line - b.line));
  }
}

function stopsOf(layout: TableLayout, options: TableOptions) {
  const { cells } = layout;
  const { table, columns, times } = cells;
  const read = tasksOf(layout);
  const { speed, kmh, note, doubt }: Speed = options.speed === undefined ? readSpeed(cells) : options;
  const { capacity, note: ofCapacity } =
    options.capacity === undefined ? readCapacity(cells) : { capacity: options.capacity };
  const remarks = { notes: [note, ofCapacity].filter((text) => text !== undefined), doubts: doubt ? [doubt] : [] };
  const { depot, clock } = readDepot(layout, options, read, remarks);
  const { stops: tasks, doubts } = intoNight(depot, read);
  const isPlaced = layout.depots.length > 0 || !!depot.name || !!options.depot?.at;
  return {
    depot,
    tasks,
    // Seconds since midnight are times of day too, if the depot's hours are.
    clock:
      times.clock || (clock && (times.isConverted || tasks.every(({ early, late }) => (early ?? late) === undefined))),
    speed,
    kmh,
    capacity,
    fleet: readFigure(table, columns, 'fleet')?.value ?? null,
    notes: remarks.notes,
    doubts: [...remarks.doubts, ...doubts, ...implausible(tasks, cells, isPlaced ? depot : undefined)],
  };
}

function tasksOf(layout: TableLayout): Task[] {
  const { cells, pairing, depots, rows, missingFields } = layout;
  const { table, perRequest } = cells;
  if (missingFields.length > 0) throw new MissingColumns(layout);
  assertTaskCount(rows.length * (perRequest ? 2 : 1));
  readEach(table.rows, (row) => {
    cells.assertComputed(row);
    if (!row.cells.slice(table.names.length).some(Boolean)) return;
    const why = `the row has more cells than the ${table.names.length} columns. Put quotes around a cell with a comma.`;
    throw new CellFault(why, row.line, []);
  });
  readEach(depots, (row) => {
    cells.load(row);
    cells.place(row, 'depot');
    const other = depots.find((each) => !isSamePlace(cells, each, row));
    if (other) throw secondDepot(cells, row, other.line);
  });
  if (rows.length === 0) throw new InputError('The table has no requests.');
  return perRequest ? requestTasks(cells, rows) : stopTasks(cells, rows, pairing);
}

function secondDepot(cells: Cells, row: TableLayout['rows'][number], otherLine: number): CellFault {
  const telling = (['kind', 'request', 'partner', 'demand', 'id', 'name'] as const).map((field) => cells.column(field));
  const column = [row.cells.findIndex((cell) => /^depot$/i.test(cell)), ...telling].find((at) => at >= 0) ?? 0;
  return badCell(
    cells.table,
    row,
    column,
    `makes this a depot beside the one on line ${otherLine}, and only one is modelled.`,
  );
}

/** What the table says and no plan will keep to, for the instance and as sentences. */
export function ignoredIn({ cells: { table }, suspects, places, hasStations }: TableLayout) {
  const unused = [
    ...suspects.map(({ column, looksLike }) => ({ name: nameOfColumn(table, column), looksLike })),
    ...(places?.unusedColumns ?? []).map((name) => ({ name, looksLike: 'rule' as const })),
  ];
  const rules = table.notes.flatMap(figuresIn).flatMap(({ rule }) => rule ?? []);
  const ignoredRules = [...new Set([...(hasStations ? ['the charging stations'] : []), ...rules])];
  const listed = new Intl.ListFormat('en-GB').format(ignoredRules);
  return {
    unused,
    ignoredRules,
    sentences: [...unusedColumnsText(unused), ...(listed ? [`Not modelled, and so ignored: ${listed}.`] : [])],
  };
}

/** How the times were read, where that is not in doubt. */
export function assumptionsOf(cells: Cells): string[] {
  const lone = ENDS.flatMap((end) => {
    const profile = profilesOf(cells.table)[cells.column(cells.fieldOf('window', end))];
    const side = end === 'pickup' ? 'earliest' : 'latest';
    return profile && !profile.holds('slot') ? `Took ${quoted(profile.name)} for the ${side} time of a ${end}.` : [];
  });
  return [...lone, ...cells.times.notes];
}
