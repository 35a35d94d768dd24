// Finds a table's depot and tasks, however its columns state them.
import type { Row } from '../text/rows';
import { isDepotWord, splitEnd } from '../text/words';
import { readAll, readEach } from './cell-fault';
import type { Cells, Place } from './cells';
import { ENDS, isCoordinate } from './columns';
import { afterPickup } from './night';
import { indexByLabel, isNone, isStation, isWhole, keyOf, type Pairing, pairRows, statedKind } from './pairs';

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
  const rows = cells.table.rows.filter((row) => !isStation(cells, row));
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

/** A pickup's load, which is 1 if the table has no loads. */
function checkedLoad(cells: Cells, row: Row, load = cells.has('demand') ? undefined : 1): number {
  if (load === undefined) throw cells.fault(row, 'demand', 'should be a number. Write 0 for no load.');
  if (load < 0) throw cells.fault(row, 'demand', 'is negative, and the load of a pickup cannot be.');
  return load;
}

export function requestTasks(cells: Cells, rows: readonly Row[]): Task[] {
  const labelField = cells.has('id') ? 'id' : 'request';
  const labels = rows.map((row) => cells.text(row, labelField));
  const { ids, kept } = numbering(labels);
  const offset = Math.max(0, ...ids);
  const tasksIn = (row: Row, index: number) => {
    const [demand, pickup, delivery] = readAll(
      () => checkedLoad(cells, row, cells.load(row)),
      () => cells.place(row, 'pickup'),
      () => cells.place(row, 'delivery'),
    );
    const request = cells.text(row, 'request') || labels[index];
    const [first, second] = [ids[index], ids[index] + offset];
    // Spelled out, as spreading an object for each of thousands of stops is slow.
    return [pickup, afterPickup(pickup, delivery)].map(
      ({ line, name, x, y, early, late, cycle, service }, side): Task => {
        const picksUp = side === 0;
        return {
          line,
          name: nameFrom(kept ? '' : labels[index], name),
          x,
          y,
          early,
          late,
          cycle,
          service,
          id: picksUp ? first : second,
          demand: picksUp ? demand : 0 - demand,
          pickup: picksUp ? 0 : first,
          delivery: picksUp ? second : 0,
          labels: { id: `${ENDS[side]} ${labels[index]}`, place: name, request },
        };
      },
    );
  };
  const [tasks] = readAll(
    () => readEach(rows, tasksIn),
    () => kept && indexByLabel(cells, rows, labelField),
  );
  return tasks.flat();
}

export function stopTasks(cells: Cells, rows: readonly Row[], pairing: Pairing | null): Task[] {
  const [{ arePickups, requests, partners }, demands] = readAll(
    () => pairRows(cells, rows, pairing),
    () => readEach(rows, cells.load),
  );
  const hasOwnIds = cells.has('id') && pairing !== 'shared id';
  const labels = rows.map((row, index) => (hasOwnIds ? keyOf(cells.text(row, 'id')) : requests[index]));
  const { ids, kept } = numbering(
    hasOwnIds
      ? labels
      : labels.map((label, index) => (pairing === 'order' ? `${index + 1}` : `${label} ${arePickups[index] ? 1 : 2}`)),
  );
  // Either row of a request may leave the load to the other.
  const loadAt = (pickup: number) => {
    const delivery = partners[pickup];
    const unloaded = Math.abs(demands[delivery] ?? 0) || undefined;
    const load = checkedLoad(cells, rows[pickup], demands[pickup] ?? unloaded);
    if ((unloaded ?? load) === load) return load;
    const why = `does not match ${cells.describe(rows[delivery], 'demand')} at its delivery, on line ${rows[delivery].line}.`;
    throw cells.fault(rows[pickup], 'demand', why, [rows[delivery], 'demand']);
  };
  const [places, loads] = readAll(
    () => readEach(rows, (row, at) => cells.place(row, arePickups[at] ? 'pickup' : 'delivery', rows[partners[at]])),
    () => readEach(rows, (_, at) => (arePickups[at] ? loadAt(at) : 0)),
    () => kept && hasOwnIds && indexByLabel(cells, rows, 'id'),
  );
  return places.map((stated, index) => {
    const [partner, picksUp] = [partners[index], arePickups[index]];
    const place = picksUp ? stated : afterPickup(places[partner], stated);
    const name = hasOwnIds ? nameFrom(kept ? '' : labels[index], place.name) : place.name || labels[index];
    const id = hasOwnIds ? labels[index] : `${picksUp ? 'pickup' : 'delivery'} ${labels[index]}`;
    return {
      ...place,
      name,
      id: ids[index],
      demand: picksUp ? loads[index] : 0 - loads[partner],
      pickup: picksUp ? 0 : ids[partner],
      delivery: picksUp ? ids[partner] : 0,
      labels: { id, place: place.name, request: requests[index] },
    };
  });
}
