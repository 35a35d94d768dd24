// Finds a table's depot and pairs, however its columns state them.
import { InputError } from '../../model/input-error';
import type { StopKind } from '../../model/instance';
import type { Row } from '../text/rows';
import type { Cells, Place } from './cells';

export interface Task extends Place {
  readonly id: number;
  readonly demand: number;
  readonly pickup: number;
  readonly delivery: number;
}

const KINDS: [StopKind, RegExp][] = [
  ['depot', /^(depot|warehouse|hub|base|garage)$/],
  ['pickup', /^(p|cp|pu|pick|pickup|collect|collection|load|loading|origin)$/],
  ['delivery', /^(d|cd|do|del|deliver|delivery|drop|dropoff|unload|unloading|destination)$/],
];
const isWhole = (text: string) => /^\d{1,15}(\.0+)?$/.test(text);
const keyOf = (text: string) => (isWhole(text) ? String(Number(text)) : text);
const isNone = (text: string) => /^(|-|0|-1|0\.0+|-1\.0+|n\/?a|none|null)$/i.test(text);
const quoted = (text: string) => `“${text.slice(0, 40)}”`;

function statedKind(cells: Cells, row: Row): StopKind | undefined {
  const word = cells
    .text(row, 'kind')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
  return KINDS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** Rows that say so, or else those that belong to no pair. */
export function depotRows(cells: Cells): Row[] {
  const { rows } = cells.table;
  const isCalledDepot = (row: Row, field: 'id' | 'request' | 'name') => /^depot$/i.test(cells.text(row, field));
  const marked = rows.filter(
    (row) => statedKind(cells, row) === 'depot' || isCalledDepot(row, 'id') || isCalledDepot(row, 'request'),
  );
  if (marked.length > 0 || cells.perRequest) return marked;
  const links = (['pickup', 'delivery', 'partner', 'request'] as const).filter((field) => cells.has(field));
  const lone = rows.filter((row) => links.length > 0 && links.every((field) => isNone(cells.text(row, field))));
  // A task whose partner was left out must be reported as that.
  return lone
    .filter(
      (row) =>
        /^(|0|0[.,]0+)$/.test(cells.text(row, 'demand')) ||
        (keyOf(cells.text(row, 'id')) === '0' && !cells.has('request')) ||
        isCalledDepot(row, 'name'),
    )
    .slice(0, 1);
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

export function requestTasks(cells: Cells, rows: readonly Row[]): Task[] {
  const labels = rows.map((row) => cells.text(row, cells.has('id') ? 'id' : 'request'));
  const { ids, kept } = numbering(labels);
  const offset = Math.max(0, ...ids);
  return rows.flatMap((row, index) => {
    const demand = cells.has('demand') ? cells.number(row, 'demand') : 1;
    const [from, to] = (['pickup', 'delivery'] as const).map((end) => {
      const place = cells.place(row, end);
      return { ...place, name: nameFrom(kept ? '' : labels[index], place.name) };
    });
    const id = ids[index];
    return [
      { ...from, id, demand, pickup: 0, delivery: id + offset },
      { ...to, id: id + offset, demand: 0 - demand, pickup: id, delivery: 0 },
    ];
  });
}

export function stopTasks(cells: Cells, rows: readonly Row[]): Task[] {
  const byId = cells.has('pickup') || cells.has('delivery') || cells.has('partner');
  const arePickups = rows.map((row) => isPickup(cells, row));
  // Without a column of its own, the request is the id that two rows share.
  const hasOwnIds = cells.has('id') && (byId || cells.has('request'));
  const labels = rows.map((row) => keyOf(cells.text(row, hasOwnIds || !cells.has('request') ? 'id' : 'request')));
  const { ids, kept } = numbering(
    hasOwnIds ? labels : labels.map((label, index) => `${label} ${arePickups[index] ? 1 : 2}`),
  );
  const partners = byId ? partnersById(cells, rows, labels) : partnersByRequest(cells, rows, arePickups);
  const demands = rows.map((row) => cells.optionalNumber(row, 'demand'));
  return rows.map((row, index) => {
    const place = cells.place(row);
    const partner = partners[index];
    const stated = demands[index] ?? (arePickups[index] ? undefined : demands[partner]);
    if (stated === undefined && cells.has('demand')) throw new InputError('the demand is missing.', row.line);
    const demand = arePickups[index] ? (stated ?? 1) : 0 - Math.abs(stated ?? 1);
    const links = arePickups[index] ? { pickup: 0, delivery: ids[partner] } : { pickup: ids[partner], delivery: 0 };
    const name = hasOwnIds ? nameFrom(kept ? '' : labels[index], place.name) : place.name || labels[index];
    return { ...place, name, id: ids[index], demand, ...links };
  });
}

function isPickup(cells: Cells, row: Row): boolean {
  const kind = statedKind(cells, row);
  const word = cells.text(row, 'kind');
  if (kind) return kind === 'pickup';
  if (word !== '')
    throw new InputError(
      `the type ${quoted(word)} is not depot, pickup or delivery. Other stops, such as charging stations, are not modelled.`,
      row.line,
    );
  const [namesPickup, namesDelivery] = [!isNone(cells.text(row, 'pickup')), !isNone(cells.text(row, 'delivery'))];
  if (namesPickup && namesDelivery)
    throw new InputError('the stop names both a pickup and a delivery as its partner.', row.line);
  if (namesPickup || namesDelivery) return namesDelivery;
  const demand = cells.optionalNumber(row, 'demand');
  if (!demand)
    throw new InputError(
      'nothing tells whether this is a pickup or a delivery. Give a type, or a demand with a sign.',
      row.line,
    );
  return demand > 0;
}

function partnersById(cells: Cells, rows: readonly Row[], labels: readonly string[]): number[] {
  const indexOf = new Map<string, number>();
  for (const [index, label] of labels.entries()) {
    const earlier = indexOf.get(label);
    if (earlier !== undefined)
      throw new InputError(`stop ${quoted(label)} is already defined on line ${rows[earlier].line}.`, rows[index].line);
    indexOf.set(label, index);
  }
  return rows.map((row, index) => {
    const named = (['partner', 'pickup', 'delivery'] as const).map((field) => keyOf(cells.text(row, field)));
    const label = named.find((text) => !isNone(text)) ?? (named[0] === '0' && indexOf.has('0') ? '0' : undefined);
    if (label === undefined) throw new InputError(`stop ${quoted(labels[index])} has no partner.`, row.line);
    const partner = indexOf.get(label);
    if (partner === undefined)
      throw new InputError(
        `stop ${quoted(labels[index])} names ${quoted(label)} as its partner, but there is no such stop.`,
        row.line,
      );
    return partner;
  });
}

function partnersByRequest(cells: Cells, rows: readonly Row[], arePickups: readonly boolean[]): number[] {
  const requests = rows.map((row) => keyOf(cells.text(row, cells.has('request') ? 'request' : 'id')));
  const ends = { pickup: new Map<string, number>(), delivery: new Map<string, number>() };
  for (const [index, request] of requests.entries()) {
    const end = arePickups[index] ? 'pickup' : 'delivery';
    if (ends[end].has(request))
      throw new InputError(`request ${quoted(request)} has a second ${end}.`, rows[index].line);
    ends[end].set(request, index);
  }
  return requests.map((request, index) => {
    const end = arePickups[index] ? 'delivery' : 'pickup';
    const partner = ends[end].get(request);
    if (partner === undefined) throw new InputError(`request ${quoted(request)} has no ${end}.`, rows[index].line);
    return partner;
  });
}
