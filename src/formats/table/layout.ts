// What a table's columns say by themselves, before its rows are read and a depot or a fleet is added.

import { InputError } from '../../model/input-error';
import type { Row } from '../text/rows';
import { Cells } from './cells';
import { type Columns, ENDS, FIELD_LABELS, type Field, isCoordinate } from './columns';
import { statesFigure } from './fleet';
import { guessColumns } from './guess-columns';
import { chosenColumns, listOfColumns, type TableOptions, withEdits } from './options';
import { isStation, type Pairing, pairingOf } from './pairs';
import type { Table } from './parse';
import { type Places, placesFor } from './places';
import { settleEnds } from './row-times';
import { cancelledRows, type Suspect, suspectColumns } from './suspects';
import { depotRows } from './tasks';

export type Missing = 'capacity' | 'depot' | 'speed';

export interface TableLayout {
  /** Its table has the user's corrections, and lacks the rows that are left out. */
  readonly cells: Cells;
  readonly pairing: Pairing | null;
  readonly places?: Places;
  readonly depots: readonly Row[];
  /** The rows that are orders or their stops. */
  readonly rows: readonly Row[];
  readonly hasStations: boolean;
  /** Whether its places have names and no coordinates of their own. */
  readonly namesPlaces: boolean;
  readonly missingFields: readonly Field[];
  /** Whether it needs a table of places or a matrix, and has neither. */
  readonly lacksPlaces: boolean;
  /** What the table does not state, so that the options must. */
  readonly missing: readonly Missing[];
  readonly suspects: readonly Suspect[];
  readonly doubts: readonly string[];
}

export const UNPLACED = 'The table names its places, and gives no coordinates. Addresses are not looked up.';

export class MissingColumns extends InputError {
  readonly fields: readonly Field[];
  readonly lacksPlaces: boolean;

  constructor({ cells: { table }, missingFields, lacksPlaces }: TableLayout) {
    const advice = lacksPlaces
      ? ` ${UNPLACED} Add a table of places with their coordinates, or a matrix of travel times.`
      : '';
    const labels = missingFields.map((field) => FIELD_LABELS[field]).join(', ');
    super(`The table has no column for: ${labels}. ${listOfColumns(table)}${advice}`);
    this.fields = missingFields;
    this.lacksPlaces = lacksPlaces;
  }
}

/** A layout needs only to know that there is a matrix. */
export type LayoutOptions = TableOptions & { readonly hasMatrix?: boolean };

export function layoutOf(given: Table, options: LayoutOptions): TableLayout {
  const table = withEdits(given, options);
  const { hasMatrix = !!options.matrices?.length } = options;
  const chosen = chosenColumns(table, options);
  const guess = guessColumns(table, chosen);
  const hasOwnPlaces = guess.columns.some(isCoordinate);
  const places = options.places && !hasOwnPlaces ? placesFor(table, guess.columns, options.places) : undefined;
  const states = (field: 'capacity' | 'speed') => statesFigure(table, guess.columns, field);
  const hasSpeed = !hasMatrix && (options.speed !== undefined || states('speed'));
  const cellsOf = (columns: Columns) => new Cells(table, columns, { ...options, hasSpeed, placeList: places });
  const first = cellsOf(guess.columns);
  const pairing = first.perRequest ? null : pairingOf(first);
  const depots = depotRows(first, pairing);
  const others = table.rows.filter((row) => !depots.includes(row));
  const rows = others.filter((row) => !isStation(first, row));
  const ends = settleEnds(first, rows, pairing, chosen);
  const cells = ends.columns === first.columns ? first : cellsOf(ends.columns);

  const { columns, perRequest, geographic, hasCoordinates } = cells;
  const isPlaced = !hasOwnPlaces && (hasMatrix || places?.column !== undefined);
  const missingFields = (isPlaced ? [] : perRequest ? ENDS : [undefined]).flatMap((end) => cells.missingAxes(end));
  if (!perRequest && !pairing) missingFields.push('request');
  if (pairing === 'partner' && !cells.has('id')) missingFields.push('id');
  const namesPlaces =
    !hasOwnPlaces && (perRequest || !!pairing || table.names.some((name) => /address|city|street/i.test(name)));
  const lacks = {
    capacity: !states('capacity'),
    depot: depots.length === 0 && !places?.depot && (hasCoordinates || !hasMatrix),
    speed: geographic && !hasMatrix && !states('speed'),
  };
  return {
    cells,
    pairing,
    places,
    depots,
    rows,
    hasStations: rows.length < others.length,
    namesPlaces,
    missingFields,
    lacksPlaces: namesPlaces && !isPlaced,
    missing: (['capacity', 'depot', 'speed'] as const).filter((key) => lacks[key]),
    suspects: suspectColumns(table, columns).filter(({ column }) => !chosen.has(column)),
    doubts: [
      ...table.doubts,
      ...guess.doubts.map(({ text }) => text),
      ...(places?.doubts ?? []),
      ...ends.doubts,
      ...cells.times.doubts,
      ...cancelledRows(table, columns),
      ...(pairing === 'order'
        ? ['No column pairs the stops, so they were paired by the order of the rows, which their loads bear out.']
        : []),
    ],
  };
}
