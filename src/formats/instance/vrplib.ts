// LKH-3's and VRPLIB's layout for TYPE: PDPTW.

import { InputError } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import type { InstanceReading } from '../common/reading';
import { checkFleet, indexById, linkStops, type StopRow } from '../common/stop-rows';
import { layoutOf } from '../matrix/layout';
import { numberReader, readNumbers, surplusColumns } from '../text/rows';
import type { InstanceFormat } from './format';
import {
  headerOf,
  optionalNumber,
  readSections,
  requiredNumber,
  type SectionedFile,
  stopTable,
  unusedParts,
} from './sections';

const PAIRS = 'PICKUP_AND_DELIVERY_SECTION';
const DISTANCES = 'EDGE_WEIGHT_SECTION';
const TIMES = 'EDGE_TIME_WEIGHT_SECTION';
const COLUMNS = ['id', 'demand', 'earliest time', 'latest time', 'service time', 'pickup', 'delivery'];
const KEYS = ['NAME', 'COMMENT', 'TYPE', 'DIMENSION', 'VEHICLES', 'CAPACITY', 'EDGE_WEIGHT_TYPE', 'EDGE_WEIGHT_FORMAT'];

export function readVrplib(file: SectionedFile): InstanceReading {
  const distance = file.matrices.get(DISTANCES);
  const { warnings } = file;
  if (!distance) warnings.push(...checkMetric(file));
  const placesTitle = ['NODE_COORD_SECTION', 'DISPLAY_DATA_SECTION'].find((title) => file.tables.has(title));
  const unplaced = readRows(file);
  warnings.push(...surplusColumns(stopTable(file, PAIRS), COLUMNS.length));
  const places =
    distance && !placesTitle
      ? layoutOf(distance, unplaced.length)
      : readPlaces(file, placesTitle ?? 'NODE_COORD_SECTION', unplaced);
  if (!placesTitle) warnings.push('The file has no coordinates: the map shows a layout derived from the matrix.');
  const rows = unplaced.map((row, index) => ({ ...row, ...places[index] }));

  const depotId = statedDepot(file) ?? rows[0].id;
  if (depotId === 1 && rows[0].id === 0 && rows[1]?.id === 2) {
    warnings.push('The first row is labelled 0 and the next 2: it was read as stop 1, the depot.');
    rows[0].id = 1;
  }
  const depot = rows.findIndex(({ id }) => id === depotId);
  if (depot < 0) throw new InputError(`DEPOT_SECTION names ${depotId}, but there is no such stop.`);
  const stops = linkStops(rows[depot], rows.toSpliced(depot, 1));
  const [distances, times = distances] = [distance, distance && file.matrices.get(TIMES)].map(
    (matrix) => matrix && withFirst(matrix, rows.length, depot),
  );
  const instance: Instance = {
    ...checkFleet(optionalNumber(file, 'VEHICLES'), requiredNumber(file, 'CAPACITY')),
    stops,
    ...(distances && times && { matrices: { distance: distances, time: times } }),
    ...(!placesTitle && { coordinates: 'layout' }),
  };
  warnings.push(...unusedParts(file, [...KEYS, PAIRS, DISTANCES, TIMES, 'DEPOT_SECTION', placesTitle ?? '']));
  return { instance, ...headerOf(file), warnings };
}

/** For a file without a matrix. */
function checkMetric({ header, matrices }: SectionedFile): string[] {
  const entry = header.get('EDGE_WEIGHT_TYPE');
  const metric = entry?.content.toUpperCase() ?? 'EXACT_2D';
  if (metric === 'EXPLICIT' || matrices.has(TIMES)) throw new InputError(`The file has no ${DISTANCES}.`);
  if (metric === 'EUC_2D')
    return ['EUC_2D distances are not rounded to whole numbers here, as the PDPTW benchmarks expect.'];
  if (metric === 'EXACT_2D') return [];
  throw new InputError(
    `distances of type “${metric.slice(0, 40)}” are not read. Use EUC_2D, EXACT_2D or a matrix.`,
    entry?.line,
  );
}

/** In order of id, which is the order of a matrix. */
function readRows(file: SectionedFile): StopRow[] {
  const table = stopTable(file, PAIRS);
  const number = numberReader(table);
  const rows = table.map((row) => {
    const [id, demand, early, late, service, pickup, delivery] = readNumbers(row, COLUMNS, number);
    return { line: row.line, id, x: 0, y: 0, demand, early, late, service, pickup, delivery };
  });
  indexById(rows);
  return rows.sort((a, b) => a.id - b.id);
}

function readPlaces(file: SectionedFile, title: string, stops: readonly StopRow[]) {
  const table = stopTable(file, title);
  const number = numberReader(table);
  const places = new Map(
    table.map((row) => {
      const [id, x, y] = readNumbers(row, ['id', 'x', 'y'], number);
      return [id, { x, y }];
    }),
  );
  file.warnings.push(...surplusColumns(table, 3));
  return stops.map(({ id, line }) => {
    const place = places.get(id);
    if (!place) throw new InputError(`stop ${id} has no row in ${title}.`, line);
    return place;
  });
}

function statedDepot({ tables }: SectionedFile): number | undefined {
  const rows = tables.get('DEPOT_SECTION') ?? [];
  const number = numberReader(rows);
  const depots = rows
    .flatMap((row) => row.cells.map((_, column) => number(row, column, 'depot')))
    .filter((id) => id >= 0);
  if (depots.length > 1) throw new InputError('there are several depots, and only one is modelled.', rows[0].line);
  return depots[0];
}

/** Moves one stop's row and column to the front. */
function withFirst(matrix: Float64Array, size: number, stop: number): Float64Array {
  if (stop === 0) return matrix;
  const source = (index: number) => (index === 0 ? stop : index <= stop ? index - 1 : index);
  return matrix.map((_, cell) => matrix[source(Math.floor(cell / size)) * size + source(cell % size)]);
}

export const vrplibFormat: InstanceFormat = {
  id: 'vrplib',
  name: 'LKH-3 and VRPLIB',
  recognise: ({ hasLine }) => (hasLine(/^[\s"]*(DIMENSION[\s",;]*:|[A-Z_]+_SECTION\b)/i) ? 'marked' : null),
  read: (bytes, { onProgress }) => readVrplib(readSections(bytes, onProgress)),
};
