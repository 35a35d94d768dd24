// Finds a table's depot and tasks, however its columns state them.
import { InputError } from '../../model/input-error';
import type { Row } from '../text/rows';
import { isDepotWord, quoted, splitEnd } from '../text/words';
import type { Cells, Place } from './cells';
import { ENDS, isCoordinate } from './columns';
import {
  isNone,
  isPickup,
  isWhole,
  keyOf,
  type Pairing,
  partnersById,
  partnersByOrder,
  partnersByRequest,
  requestOf,
  statedKind,
} from './pairs';

export interface Task extends Place {
  readonly id: number;
  readonly demand: number;
  readonly pickup: number;
  readonly delivery: number;
  /** What the table itself calls the stop, its place and its request. A matrix or a solution may use them. */
  readonly labels: { readonly id: string; readonly place: string; readonly request: string };
}

/** Rows that say so, or else the one that belongs to no pair. */
export function depotRows(cells: Cells, pairing: Pairing | null): Row[] {
  const { rows } = cells.table;
  const isCalledDepot = (row: Row, field: 'id' | 'request' | 'name') => /^depot$/i.test(cells.text(row, field));
  const marked = rows.filter(
    (row) => statedKind(cells, row) === 'depot' || isCalledDepot(row, 'id') || isCalledDepot(row, 'request'),
  );
  if (marked.length > 0 || cells.perRequest) return marked;
  const hasNoLoad = (row: Row) => /^(|0|0[.,]0+)$/.test(cells.text(row, 'demand'));
  if (pairing === 'id' || pairing === 'name')
    return rows.filter(
      (row) => !splitEnd(cells.text(row, pairing)) && (hasNoLoad(row) || isDepotWord(cells.text(row, pairing))),
    );
  if (pairing === 'order' || (pairing === 'shared id' && !cells.has('kind')))
    return rows.filter((row) => hasNoLoad(row) && !statedKind(cells, row));
  const links = (['pickup', 'delivery', 'partner', 'request'] as const).filter((field) => cells.has(field));
  const lone = rows.filter((row) => links.length > 0 && links.every((field) => isNone(cells.text(row, field))));
  // A task whose partner was left out must be reported as that.
  const [first, ...others] = lone.filter(
    (row) =>
      hasNoLoad(row) || (keyOf(cells.text(row, 'id')) === '0' && !cells.has('request')) || isCalledDepot(row, 'name'),
  );
  return first ? [first, ...others.filter((row) => isSamePlace(cells, row, first))] : [];
}

export function isSamePlace({ columns }: Cells, a: Row, b: Row): boolean {
  return columns.every((field, column) => !isCoordinate(field) || a.cells[column] === b.cells[column]);
}

/** Whole ids from 1 up are kept. Others are numbered in their natural order, and live on as names. */
function numbering(labels: readonly string[]): { ids: number[]; kept: boolean } {
  if (labels.every((label) => isWhole(label) && Number(label) > 0)) return { ids: labels.map(Number), kept: true };
  const keys = labels.map((label) => label.replace(/\d+/g, (digits) => digits.padStart(16, '0')));
  const order = keys.map((_, index) => index).sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
  const ids: number[] = [];
  for (const [rank, index] of order.entries()) ids[index] = rank + 1;
  return { ids, kept: false };
}

const nameFrom = (label: string, name: string) =>
  label && name && label !== name ? `${name} (${label})` : name || label;

function missingDemand({ table, columns }: Cells, { line }: Row): never {
  throw new InputError(`the demand is missing under ${quoted(table.names[columns.indexOf('demand')])}.`, line);
}

export function requestTasks(cells: Cells, rows: readonly Row[]): Task[] {
  const labels = rows.map((row) => cells.text(row, cells.has('id') ? 'id' : 'request'));
  const { ids, kept } = numbering(labels);
  const offset = Math.max(0, ...ids);
  return rows.flatMap((row, index) => {
    const demand = cells.has('demand') ? (cells.load(row) ?? missingDemand(cells, row)) : 1;
    const request = cells.text(row, 'request') || labels[index];
    const [first, second] = [ids[index], ids[index] + offset];
    // Spelled out, as spreading an object for each of thousands of stops is slow.
    return ENDS.map((end): Task => {
      const { line, name, x, y, early, late, service } = cells.place(row, end);
      const picksUp = end === 'pickup';
      return {
        line,
        name: nameFrom(kept ? '' : labels[index], name),
        x,
        y,
        early,
        late,
        service,
        id: picksUp ? first : second,
        demand: picksUp ? demand : 0 - demand,
        pickup: picksUp ? 0 : first,
        delivery: picksUp ? second : 0,
        labels: { id: `${end} ${labels[index]}`, place: name, request },
      };
    });
  });
}

export function stopTasks(cells: Cells, rows: readonly Row[], pairing: Pairing | null): Task[] {
  const arePickups = rows.map((row) => isPickup(cells, row));
  const requests = rows.map((row) => requestOf(cells, row, pairing));
  const hasOwnIds = cells.has('id') && pairing !== 'shared id';
  const labels = rows.map((row, index) => (hasOwnIds ? keyOf(cells.text(row, 'id')) : requests[index]));
  const { ids, kept } = numbering(
    hasOwnIds
      ? labels
      : labels.map((label, index) => (pairing === 'order' ? `${index + 1}` : `${label} ${arePickups[index] ? 1 : 2}`)),
  );
  const partners =
    pairing === 'partner'
      ? partnersById(cells, rows, labels)
      : (pairing === 'order' && partnersByOrder(cells, rows)) || partnersByRequest(rows, requests, arePickups);
  const demands = rows.map((row) => cells.load(row));
  return rows.map((row, index) => {
    const place = cells.place(row, arePickups[index] ? 'pickup' : 'delivery');
    const partner = partners[index];
    // A delivery may leave its load to the pickup's row.
    const stated = arePickups[index] ? demands[index] : demands[index] || demands[partner];
    if (stated === undefined && cells.has('demand')) missingDemand(cells, row);
    const demand = arePickups[index] ? (stated ?? 1) : 0 - Math.abs(stated ?? 1);
    const links = arePickups[index] ? { pickup: 0, delivery: ids[partner] } : { pickup: ids[partner], delivery: 0 };
    const name = hasOwnIds ? nameFrom(kept ? '' : labels[index], place.name) : place.name || labels[index];
    const id = hasOwnIds ? labels[index] : `${arePickups[index] ? 'pickup' : 'delivery'} ${labels[index]}`;
    return {
      ...place,
      name,
      id: ids[index],
      demand,
      ...links,
      labels: { id, place: place.name, request: requests[index] },
    };
  });
}
