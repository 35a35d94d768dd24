// What the preview shows of a table: what was understood, what is in doubt, and what must still be given or mended.

import { InputError, messageOf } from '../../model/input-error';
import { BadCells, type CellAddress, type Order } from './cell-fault';
import { type Columns, FIELD_LABELS } from './columns';
import { type LayoutOptions, layoutOf, type Missing } from './layout';
import type { Table } from './parse';
import { profilesOf } from './profile';
import { assumptionsOf, ignoredIn, readStops } from './stops';
import { summaryOf } from './summary';

export interface RowFault {
  readonly message: string;
  readonly line?: number;
  readonly cells: readonly CellAddress[];
  /** The order that it would go with, if it is an order's. */
  readonly order?: Order;
}

export interface TableSurvey {
  readonly columns: Columns;
  readonly perRequest: boolean;
  readonly geographic: boolean;
  readonly clock: boolean;
  /** Whether its places have names and no coordinates of their own. */
  readonly namesPlaces: boolean;
  readonly lacksPlaces: boolean;
  readonly hasDepotRow: boolean;
  /** Whether any time is a number, to which a unit would apply. */
  readonly hasPlainTimes: boolean;
  readonly hasAmbiguousDates: boolean;
  /** Labels of the columns that are needed and not there. */
  readonly missingColumns: readonly string[];
  readonly missing: readonly Missing[];
  /** Unused columns that look like a time, a load or a rule. */
  readonly suspects: readonly number[];
  /** Also on what is ignored. */
  readonly doubts: readonly string[];
  readonly assumptions: readonly string[];
  /** What was understood, unless there are faults. */
  readonly summary?: string;
  readonly faults: readonly RowFault[];
}

/** A fault in the rows is part of the survey, and is not thrown. */
export function surveyTable(table: Table, options: LayoutOptions = {}): TableSurvey {
  const layout = layoutOf(table, options);
  const { cells, missing, missingFields, namesPlaces } = layout;
  const { columns, perRequest, geographic, times } = cells;
  const survey = {
    columns,
    perRequest,
    geographic,
    clock: times.clock,
    namesPlaces,
    lacksPlaces: layout.lacksPlaces,
    hasDepotRow: layout.depots.length > 0,
    hasPlainTimes: profilesOf(cells.table).some(
      ({ column, holds }) =>
        /early|late|window|service/.test(columns[column] ?? '') && (holds('number') || (holds('slot') && !times.clock)),
    ),
    hasAmbiguousDates: times.calendar.hasAmbiguousDates,
    missingColumns: missingFields.map((field) => FIELD_LABELS[field]),
    missing,
    suspects: layout.suspects.map(({ column }) => column),
    doubts: [...ignoredIn(layout).sentences, ...layout.doubts],
    assumptions: assumptionsOf(cells),
    faults: [],
  };
  if (missingFields.length > 0) return survey;
  try {
    const { tasks, clock, doubts } = readStops(layout, options);
    return { ...survey, summary: summaryOf(tasks, clock), doubts: [...survey.doubts, ...doubts] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!(error instanceof BadCells)) return { ...survey, faults: [{ message: messageOf(error), cells: [] }] };
    const faults = error.faults.map(({ message, line, cells, order }) => ({ message, line, cells, order }));
    return { ...survey, faults };
  }
}
