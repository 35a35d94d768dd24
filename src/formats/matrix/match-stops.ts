// Finds each stop's row in a matrix: by label, by place, or else by order.

import { InputError } from '../../model/input-error';
import { counted, firstFew } from '../../model/wording';
import { isDepotWord, plainLabel, quoted, splitEnd } from '../text/words';
import type { Matrix } from './read-matrix';

/** The depot comes first, and the others by their id. */
export interface MatrixStop {
  readonly id: number;
  readonly line?: number;
  readonly x: number;
  readonly y: number;
  /** The id of its delivery, if it is a pickup. */
  readonly delivery: number;
  /** Whether it is a depot that the user chose by name, for which no other row will do. */
  readonly isChosen?: boolean;
  readonly labels: { readonly id: string; readonly place: string };
}

export interface Matching {
  readonly rows: readonly number[];
  readonly how: string;
  readonly isDoubtful?: boolean;
}

export interface TableShape {
  readonly perRequest: boolean;
  readonly geographic: boolean;
  readonly hasCoordinates: boolean;
}

export function matchStops(matrix: Matrix, stops: readonly MatrixStop[], shape: TableShape): Matching {
  const { labels } = matrix;
  const counts = labels?.every((label, index) => Number(label) === Number(labels[0]) + index) && Number(labels[0]) <= 1;
  // Labels that only count the rows may be those of a data frame, so the places must bear them out.
  if (labels && counts && matrix.size === stops.length && !namesByNumber(stops, shape)) {
    const labelled = byLabel(labels, stops);
    return 'rows' in labelled && !shape.perRequest && stops.slice(1).every(({ labels }) => /^\d+$/.test(labels.id))
      ? labelled
      : byOrder(matrix, stops, shape);
  }
  if (!labels) return (shape.geographic && byPlace(matrix, stops)) || byOrder(matrix, stops, shape);
  const labelled = byLabel(labels, stops);
  if ('rows' in labelled) return labelled;
  const advice = labelled.lacking.includes('the depot') ? ' Say which of them is the depot.' : '';
  throw new InputError(
    `The matrix has no row for ${firstFew(labelled.lacking.map(quoted), 5, ', ')}. Its rows are ${firstFew(labels.map(quoted), 8, ', ')}.${advice}`,
  );
}

/** Whether the table has no coordinates, and gives each end of an order by the number of its place. */
const namesByNumber = (stops: readonly MatrixStop[], { hasCoordinates }: TableShape) =>
  !hasCoordinates && stops.slice(1).every(({ labels }) => /^\d+$/.test(labels.place));

function keyOf(label: string): string {
  const { end, rest } = splitEnd(label) ?? {};
  return end ? `${end} ${rest}` : plainLabel(label);
}

function byLabel(labels: readonly string[], stops: readonly MatrixStop[]): Matching | { lacking: string[] } {
  const rowOf = new Map(labels.map((label, row) => [keyOf(label), row]));
  const repeated = new Set(labels.filter((label, row) => rowOf.get(keyOf(label)) !== row).map(keyOf));
  const namings = [
    ({ labels }: MatrixStop) => labels.id,
    ({ labels }: MatrixStop) => labels.place,
    ({ id }: MatrixStop) => String(id),
  ];
  let lacking: string[] | undefined;
  for (const naming of namings) {
    const rows = stops.map((stop) =>
      naming(stop) && !repeated.has(keyOf(naming(stop))) ? (rowOf.get(keyOf(naming(stop))) ?? -1) : -1,
    );
    const taken = new Set(rows);
    const spare = [...labels.keys()].filter((row) => !taken.has(row));
    const [depot] = stops;
    if (depot.isChosen) rows[0] = rowOf.get(keyOf(depot.labels.place)) ?? -1;
    else if (rows[0] < 0) rows[0] = labels.findIndex((label) => isDepotWord(label));
    if (rows[0] < 0 && spare.length === 1 && !depot.isChosen) rows[0] = spare[0];
    if (!rows.includes(-1)) return { rows, how: 'by their labels' };
    const unmatched = stops.flatMap((stop, at) =>
      rows[at] < 0 ? (at === 0 && !depot.isChosen && 'the depot') || stop.labels.place || stop.labels.id : [],
    );
    if (!lacking || unmatched.length < lacking.length) lacking = [...new Set(unmatched)];
  }
  return { lacking: lacking ?? [] };
}

/** A routing service moves each place to the nearest road, but hardly by more than this many degrees. */
const FARTHEST_SNAP = 0.005;

function byPlace({ places }: Matrix, stops: readonly MatrixStop[]): Matching | undefined {
  if (!places) return undefined;
  const gap = ({ x, y }: MatrixStop, row: number) => Math.abs(places[row][0] - x) + Math.abs(places[row][1] - y);
  const rows = stops.map((stop) =>
    [...places.keys()].reduce((best, row) => (gap(stop, row) < gap(stop, best) ? row : best)),
  );
  const isSamePlace = (a: MatrixStop, b: MatrixStop) => a.x === b.x && a.y === b.y;
  const firstAt = new Map(rows.map((row, at) => [row, stops[at]]));
  const isClear = stops.every(
    (stop, at) =>
      gap(stop, rows[at]) <= FARTHEST_SNAP &&
      (places.length < stops.length || isSamePlace(stop, firstAt.get(rows[at]) as MatrixStop)),
  );
  return isClear ? { rows, how: 'by their coordinates' } : undefined;
}

function byOrder(matrix: Matrix, stops: readonly MatrixStop[], { perRequest, hasCoordinates }: TableShape): Matching {
  if (matrix.size !== stops.length)
    throw new InputError(
      `The matrix has ${counted(matrix.size, 'row')} and no labels, but the table has ${counted(stops.length, 'stop')} with the depot.`,
    );
  const byLine = [...stops.keys()].sort((a, b) => (stops[a].line ?? 0) - (stops[b].line ?? 0) || a - b);
  const tasks = byLine.filter((stop) => stop !== 0);
  const orders: [string, number[]][] = perRequest
    ? [
        [
          'as the depot, all pickups, and then all deliveries',
          [0, ...tasks.filter((at) => stops[at].delivery), ...tasks.filter((at) => !stops[at].delivery)],
        ],
        ["as the depot, and then each request's pickup and delivery", [0, ...tasks]],
      ]
    : [
        ["in the order of the table's rows", byLine],
        ["as the depot, and then the table's rows", [0, ...tasks]],
        ['in the order of their ids', [...stops.keys()]],
      ];
  const matchings = orders
    .filter(([, order], at) => orders.findIndex(([, other]) => `${other}` === `${order}`) === at)
    .map(([how, order]) => {
      const rows: number[] = [];
      for (const [row, stop] of order.entries()) rows[stop] = row;
      return { how, rows, likeness: hasCoordinates ? likenessOf(matrix, rows, stops) : 0 };
    });
  // The first order is the usual one, so another must be clearly better.
  const best = matchings.reduce((a, b) => (b.likeness > Math.max(a.likeness + 0.1, 0.7) ? b : a));
  const isClear = matchings.every((other) => other === best || best.likeness > other.likeness + 0.1);
  return { ...best, isDoubtful: !isClear && (perRequest || !!matrix.places) };
}

/** The correlation between the matrix and the straight lines, over the first stops. */
function likenessOf({ cells, size }: Matrix, rows: readonly number[], stops: readonly MatrixStop[]): number {
  const some = [...stops.keys()].filter((at) => at % Math.ceil(stops.length / 60) === 0);
  const pairs = some
    .flatMap((a) =>
      some
        .filter((b) => b !== a)
        .map((b) => [cells[rows[a] * size + rows[b]], Math.hypot(stops[a].x - stops[b].x, stops[a].y - stops[b].y)]),
    )
    .filter(([cell]) => !Number.isNaN(cell));
  const mean = (of: (pair: number[]) => number) => pairs.reduce((sum, pair) => sum + of(pair), 0) / pairs.length;
  const covariance = (i: number, j: number) =>
    mean((pair) => pair[i] * pair[j]) - mean((pair) => pair[i]) * mean((pair) => pair[j]);
  return covariance(0, 1) / Math.sqrt(covariance(0, 0) * covariance(1, 1)) || 0;
}
