// What a table's columns say by themselves, before a depot or a fleet is added. The preview shows it.

import { InputError, messageOf } from '../../model/input-error';
import { assertTaskCount } from '../common/limits';
import type { Row } from '../text/rows';
import { quoted } from '../text/words';
import { Cells } from './cells';
import { type Columns, ENDS, FIELD_LABELS, type Field } from './columns';
import { statedFigure } from './fleet';
import { guessColumns } from './guess-columns';
import { chosenColumns, listOfColumns, type TableOptions } from './options';
import { type Pairing, pairingOf } from './pairs';
import type { Table } from './parse';
import { profilesOf } from './profile';
import { implausible, summaryOf } from './summary';
import { suspectColumns } from './suspects';
import { depotRows, isSamePlace, requestTasks, stopTasks, type Task } from './tasks';

export type Missing = 'capacity' | 'depot' | 'speed';

export class MissingColumns extends InputError {
  constructor(
    table: Table,
    readonly fields: readonly Field[],
  ) {
    const lacksPlaces =
      fields.some((field) => /(x|lat)$/.test(field)) && table.names.some((name) => /address|city|street/i.test(name));
    const advice = lacksPlaces
      ? ' Addresses are not looked up: places need coordinates, or a matrix of travel times.'
      : '';
    super(
      `The table has no column for: ${fields.map((field) => FIELD_LABELS[field]).join(', ')}. ${listOfColumns(table)}${advice}`,
    );
  }
}

export interface TableLayout {
  readonly cells: Cells;
  readonly pairing: Pairing | null;
  readonly depots: readonly Row[];
  readonly missingFields: readonly Field[];
  /** What the table does not state, so that the options must. */
  readonly missing: readonly Missing[];
  /** Columns that are not used, although they look like a time or a load. */
  readonly suspects: readonly number[];
  readonly doubts: readonly string[];
}

/** A survey needs only to know that there is a matrix. */
type SurveyOptions = TableOptions & { readonly hasMatrix?: boolean };

export function layoutOf(table: Table, options: SurveyOptions): TableLayout {
  const chosen = chosenColumns(table, options);
  const { columns, doubts } = guessColumns(table, chosen);
  const states = (field: 'capacity' | 'speed') => !!statedFigure(table, columns, field);
  const { hasMatrix = !!options.matrices?.length } = options;
  const cells = new Cells(table, columns, {
    ...options,
    hasSpeed: !hasMatrix && (options.speed !== undefined || states('speed')),
  });
  const { perRequest, geographic, hasCoordinates } = cells;
  const pairing = perRequest ? null : pairingOf(cells);
  const missingFields = (hasMatrix && !hasCoordinates ? [] : perRequest ? ENDS : [undefined]).flatMap((end) =>
    cells.missingAxes(end),
  );
  if (!perRequest && !pairing) missingFields.push('request');
  if (pairing === 'partner' && !cells.has('id')) missingFields.push('id');
  const depots = depotRows(cells, pairing);
  const lacks = {
    capacity: !states('capacity'),
    depot: depots.length === 0 && (hasCoordinates || !hasMatrix),
    speed: geographic && !hasMatrix && !states('speed'),
  };
  return {
    cells,
    pairing,
    depots,
    missingFields,
    missing: (['capacity', 'depot', 'speed'] as const).filter((key) => lacks[key]),
    suspects: suspectColumns(table, columns).filter((column) => !chosen.has(column)),
    doubts: [
      ...doubts.map(({ text }) => text),
      ...cells.times.doubts,
      ...(pairing === 'order'
        ? ['No column pairs the stops, so they were paired by the order of the rows, which their loads bear out.']
        : []),
    ],
  };
}

/** Throws an `InputError` that names the line and the cause. */
export function tasksOf({ cells, pairing, depots, missingFields }: TableLayout): Task[] {
  const { table, perRequest } = cells;
  if (missingFields.length > 0) throw new MissingColumns(table, missingFields);
  cells.assertComputed();
  const other = depots.find((row) => !isSamePlace(cells, row, depots[0]));
  if (other) throw new InputError('this is a second depot, and only one is modelled.', other.line);
  const rows = table.rows.filter((row) => !depots.includes(row));
  assertTaskCount(rows.length * (perRequest ? 2 : 1));
  const wide = table.rows.find((row) => row.cells.slice(table.names.length).some(Boolean));
  if (wide)
    throw new InputError(
      `the row has more cells than the ${table.names.length} columns. Put quotes around a cell with a comma.`,
      wide.line,
    );
  if (rows.length === 0) throw new InputError('The file has a depot but no requests.');
  return perRequest ? requestTasks(cells, rows) : stopTasks(cells, rows, pairing);
}

export interface TableSurvey {
  readonly columns: Columns;
  readonly perRequest: boolean;
  readonly geographic: boolean;
  readonly clock: boolean;
  /** Whether any time is a number, to which a unit would apply. */
  readonly hasPlainTimes: boolean;
  readonly hasAmbiguousDates: boolean;
  /** Labels of the columns that are needed and not there. */
  readonly missingColumns: readonly string[];
  readonly missing: readonly Missing[];
  readonly suspects: readonly number[];
  readonly doubts: readonly string[];
  readonly assumptions: readonly string[];
  /** What was understood, or else why the rows cannot be read. */
  readonly summary?: string;
  readonly fault?: string;
}

/** A fault in the rows is part of the survey, and is not thrown. */
export function surveyTable(table: Table, options: SurveyOptions = {}): TableSurvey {
  const layout = layoutOf(table, options);
  const { cells, missing, missingFields, suspects, doubts } = layout;
  const { columns, perRequest, geographic, times } = cells;
  const missingColumns = missingFields.map((field) => FIELD_LABELS[field]);
  const hasPlainTimes = profilesOf(table).some(
    ({ column, holds }) =>
      /early|late|window|service/.test(columns[column] ?? '') && (holds('number') || (holds('slot') && !times.clock)),
  );
  const survey = {
    columns,
    hasPlainTimes,
    assumptions: assumptionsOf(cells),
    perRequest,
    geographic,
    clock: times.clock,
    hasAmbiguousDates: times.hasAmbiguousDates,
    missingColumns,
    missing,
    suspects,
    doubts,
  };
  if (missingColumns.length > 0) return survey;
  try {
    const tasks = tasksOf(layout);
    return { ...survey, summary: summaryOf(tasks, times.clock), doubts: [...doubts, ...implausible(tasks, cells)] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...survey, fault: messageOf(error) };
  }
}

/** How the times were read, where that is not in doubt. */
export function assumptionsOf(cells: Cells): string[] {
  const lone = ENDS.flatMap((end) => {
    const profile = profilesOf(cells.table)[cells.columns.indexOf(cells.fieldOf('window', end))];
    const side = end === 'pickup' ? 'earliest' : 'latest';
    return profile && !profile.holds('slot') ? `Took ${quoted(profile.name)} for the ${side} time of a ${end}.` : [];
  });
  return [...lone, ...cells.times.notes];
}

export const nameOfColumn = ({ names }: Table, column: number): string => names[column] || `column ${column + 1}`;

export function unusedColumnsText(names: readonly string[]): string {
  return names.length === 1
    ? `The column ${quoted(names[0])} looks like a time or a load, but is not used.`
    : `The columns ${names.map(quoted).join(', ')} look like times or loads, but are not used.`;
}
