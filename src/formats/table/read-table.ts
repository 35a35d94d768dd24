// A table with named columns, and a row per stop or a row per request.
import { InputError } from '../../model/input-error';
import { withTravel } from '../../model/travel';
import { firstFew } from '../../model/wording';
import { assertTaskCount } from '../common/limits';
import type { InstanceReading } from '../common/reading';
import { checkFleet, checkOnEarth, checkSpeed, linkStops } from '../common/stop-rows';
import { ignoredText, isNumber, numberReader, type Row } from '../text/rows';
import { Cells } from './cells';
import { type Columns, FIELD_LABELS, guessColumns } from './columns';
import type { Table } from './parse';
import { depotRows, requestTasks, stopTasks, type Task } from './tasks';
import { closeWindows } from './windows';

export interface DepotOption {
  /** x and y, or latitude and longitude, as the table has them. */
  readonly at: readonly [number, number];
  readonly early?: number;
  readonly late?: number;
}

/** Each wins over what the table says. */
export interface TableOptions {
  readonly columns?: Columns;
  readonly capacity?: number;
  readonly depot?: DepotOption;
  /** km/h with latitude and longitude; else distance per unit of time, and 1 unless given. */
  readonly speed?: number;
}

export type Missing = 'capacity' | 'depot' | 'speed';

export interface TableSurvey {
  readonly columns: Columns;
  readonly perRequest: boolean;
  readonly geographic: boolean;
  readonly clock: boolean;
  /** Labels of the columns that are needed and not there. */
  readonly missingColumns: readonly string[];
  /** What the table does not state, so that the options must. */
  readonly missing: readonly Missing[];
}

export class IncompleteTable extends InputError {
  constructor(readonly missing: readonly Missing[]) {
    super(`The table does not give the ${missing.join(' or the ')}.`);
  }
}

/** What a dialog shows before the table is read. It never throws. */
export function surveyTable(table: Table, columns = guessColumns(table.names)): TableSurvey {
  const cells = new Cells(table, columns);
  const { perRequest, geographic, clock } = cells;
  const axes = geographic ? (['lat', 'lon'] as const) : (['x', 'y'] as const);
  const ends = perRequest ? (['pickup', 'delivery'] as const) : [undefined];
  const needed = ends.flatMap((end) => axes.map((axis) => cells.fieldOf(axis, end)));
  if (!perRequest && (['partner', 'pickup', 'delivery'] as const).some((field) => cells.has(field))) needed.push('id');
  else if (!perRequest && !(cells.has('id') && cells.has('kind'))) needed.push('request');
  const lacks = {
    capacity: !statedFigure(cells, 'capacity'),
    depot: depotRows(cells).length === 0,
    speed: geographic && !statedFigure(cells, 'speed'),
  };
  const missingColumns = needed.filter((field) => !cells.has(field)).map((field) => FIELD_LABELS[field]);
  const missing = (['capacity', 'depot', 'speed'] as const).filter((key) => lacks[key]);
  return { columns, perRequest, geographic, clock, missingColumns, missing };
}

export function readTable(table: Table, options: TableOptions = {}): InstanceReading {
  const { columns, perRequest, geographic, clock, missingColumns, missing } = surveyTable(table, options.columns);
  if (missingColumns.length > 0)
    throw new InputError(
      `The table has no column for: ${missingColumns.join(', ')}. Its columns are ${firstFew(table.names, 20, ', ')}.`,
    );
  const cells = new Cells(table, columns);
  const [depotRow, secondDepot] = depotRows(cells);
  if (secondDepot) throw new InputError('this is a second depot, and only one is modelled.', secondDepot.line);
  const rows = table.rows.filter((row) => row !== depotRow);
  assertTaskCount(rows.length * (perRequest ? 2 : 1));
  const wide = table.rows.find((row) => row.cells.slice(table.names.length).some(Boolean));
  if (wide)
    throw new InputError(
      `the row has more cells than the ${table.names.length} columns. Put quotes around a cell with a comma.`,
      wide.line,
    );
  const tasks = perRequest ? requestTasks(cells, rows) : stopTasks(cells, rows);
  const unanswered = missing.filter((key) => options[key] === undefined);
  if (unanswered.length > 0) throw new IncompleteTable(unanswered);

  const warnings = [...ignoredText(table.preamble.filter((row) => !figureIn(row))), ...table.warnings];
  const ignored = table.names.filter(
    (name, column) => !columns[column] && (name || table.rows.some((row) => row.cells[column])),
  );
  if (ignored.length > 0)
    warnings.push(
      `Ignored the columns ${firstFew(
        ignored.map((name) => `“${name}”`),
        8,
        ', ',
      )}.`,
    );
  if (!cells.has('demand')) warnings.push('There is no demand column: each request has a load of 1.');
  const speed = options.speed ?? readFigure(cells, 'speed');
  if (speed !== undefined) checkSpeed(speed);
  if (geographic) warnings.push(`Distances are great-circle kilometres, driven at ${speed} km/h. Times are minutes.`);
  else if (clock && speed === undefined) warnings.push('No speed is given: a unit of distance takes a minute.');

  const depot = readDepot(cells, depotRow, options.depot, tasks, warnings);
  const [first, ...rest] = closeWindows([depot, ...tasks], { geographic, clock, speed }, warnings);
  if (geographic) checkOnEarth([first, ...rest]);
  const instance = withTravel({
    ...checkFleet(readFigure(cells, 'fleet') ?? null, options.capacity ?? readFigure(cells, 'capacity') ?? NaN),
    stops: linkStops(first, rest),
    ...(geographic && { coordinates: 'geographic' }),
    ...((geographic || (speed ?? 1) !== 1) && { speed }),
    ...(clock && { clock }),
  });
  return { instance, warnings };
}

function readDepot(
  cells: Cells,
  row: Row | undefined,
  given: DepotOption | undefined,
  tasks: readonly Task[],
  warnings: string[],
): Task {
  const label = row ? cells.text(row, 'id') : '';
  const keepsId = /^\d{1,15}$/.test(label) && !tasks.some(({ id }) => id === Number(label));
  const stated = row && cells.place(row, cells.perRequest ? 'pickup' : undefined);
  if (row && (stated?.service || cells.optionalNumber(row, 'demand')))
    warnings.push(`Ignored the depot's demand and service time on line ${row.line}.`);
  if (given && !given.at.every(Number.isFinite)) throw new InputError("The depot's coordinates must be numbers.");
  const [x, y] = given ? (cells.geographic ? given.at.toReversed() : given.at) : [stated?.x ?? 0, stated?.y ?? 0];
  const window = { early: given?.early ?? stated?.early, late: given?.late ?? stated?.late };
  return {
    name: '',
    ...stated,
    x,
    y,
    ...window,
    id: keepsId ? Number(label) : 0,
    service: 0,
    demand: 0,
    pickup: 0,
    delivery: 0,
  };
}

type FleetField = 'capacity' | 'fleet' | 'speed';

/** A row above the names such as "Capacity, 200" or "Capacity: 200". */
function figureIn({ line, cells }: Row) {
  const [name, value = ''] = cells
    .filter(Boolean)
    .join(':')
    .split(/[:=]+/)
    .map((part) => part.trim());
  const [field] = guessColumns([name]);
  return isNumber(value) && /^(capacity|fleet|speed)$/.test(field ?? '') ? { field, line, cells: [value] } : undefined;
}

/** The cells that state a figure about the fleet, if any do. */
function statedFigure(cells: Cells, field: FleetField): Row[] | undefined {
  const rows = [
    ...cells.table.preamble.flatMap((row) => figureIn(row) ?? []).filter((figure) => figure.field === field),
    ...cells.table.rows.map((row) => ({ line: row.line, cells: [cells.text(row, field)] })),
  ].filter((row) => row.cells[0] !== '');
  return rows.length > 0 ? rows : undefined;
}

function readFigure(cells: Cells, field: FleetField): number | undefined {
  const rows = statedFigure(cells, field) ?? [];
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
