// Tells of each row of a table with a row per stop whether it is a pickup, and which row is its partner.

import { InputError } from '../../model/input-error';
import type { StopKind } from '../../model/instance';
import type { Row } from '../text/rows';
import { endNamed, isDepotWord, quoted, splitEnd } from '../text/words';
import type { Cells } from './cells';

export const isWhole = (text: string): boolean => /^\d{1,15}(\.0+)?$/.test(text);
export const keyOf = (text: string): string => (isWhole(text) ? String(Number(text)) : text);
export const isNone = (text: string): boolean => /^(|-|0|-1|0\.0+|-1\.0+|n\/?a|none|null|nan)$/i.test(text);

const SIGNS: Record<string, StopKind> = {
  cp: 'pickup',
  cd: 'delivery',
  '+': 'pickup',
  '-': 'delivery',
  start: 'depot',
  end: 'depot',
};

export function statedKind(cells: Cells, row: Row): StopKind | undefined {
  const word = cells.text(row, 'kind').toLowerCase();
  if (word === '') return undefined;
  if (isDepotWord(word)) return 'depot';
  const flagged = /^(true|yes|y|1)$|^(false|no|n|0)$/.exec(word);
  const asked = flagged && /^is\W*_?(pick|deliver)/i.exec(cells.table.names[cells.columns.indexOf('kind')]);
  if (asked) return !!flagged[1] === /pick/i.test(asked[1]) ? 'pickup' : 'delivery';
  return Object.hasOwn(SIGNS, word) ? SIGNS[word] : (endNamed(word) ?? endNamed(word.replace(/[\s_-]/g, '')));
}

/** How a table pairs its rows, from sure to unsure; null if it does not. */
export type Pairing = 'partner' | 'request' | 'shared id' | 'id' | 'name' | 'shared name' | 'order';

export function pairingOf(cells: Cells): Pairing | null {
  if (cells.has('pickup') || cells.has('delivery') || cells.has('partner')) return 'partner';
  if (cells.has('request')) return 'request';
  const { rows } = cells.table;
  const labelsOf = (field: 'id' | 'name') => rows.map((row) => cells.text(row, field));
  if (
    cells.has('id') &&
    new Set(labelsOf('id')).size < 0.75 * rows.length + 0.5 &&
    (cells.has('kind') || cells.has('demand'))
  )
    return 'shared id';
  for (const field of ['id', 'name'] as const) {
    const rests = labelsOf(field).flatMap((label) => splitEnd(label)?.rest ?? []);
    if (rests.length >= Math.max(2, rows.length - 2) && new Set(rests).size < rests.length) return field;
  }
  const named = rows.filter((row) => statedKind(cells, row) !== 'depot').map((row) => cells.text(row, 'name'));
  if (cells.has('kind') && named.every(Boolean) && new Set(named).size === named.length / 2) return 'shared name';
  const tasks = rows.filter(
    (row) => statedKind(cells, row) !== 'depot' && (cells.has('kind') || !isNone(cells.text(row, 'demand'))),
  );
  if (partnersByOrder(cells, tasks)) return 'order';
  return cells.has('id') && cells.has('kind') ? 'shared id' : null;
}

/** The label that both rows of a request share. */
export function requestOf(cells: Cells, row: Row, pairing: Pairing | null): string {
  if (pairing === 'id' || pairing === 'name')
    return splitEnd(cells.text(row, pairing))?.rest ?? cells.text(row, pairing);
  return keyOf(cells.text(row, pairing === 'shared id' ? 'id' : pairing === 'shared name' ? 'name' : 'request'));
}

export function isPickup(cells: Cells, row: Row): boolean {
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
  const demand = cells.load(row);
  if (demand && demand < 0) return false;
  const named = splitEnd(cells.text(row, 'id')) ?? splitEnd(cells.text(row, 'name'));
  if (named && !(demand && cells.hasSignedLoads)) return named.end === 'pickup';
  if (demand) return true;
  const advice = cells.has('kind') ? 'Its type is empty.' : 'Give a type, or a demand with a sign.';
  throw new InputError(`nothing tells whether this is a pickup or a delivery. ${advice}`, row.line);
}

/** All pickups and then their deliveries, or each delivery right after its pickup, if the loads bear it out. */
export function partnersByOrder(cells: Cells, rows: readonly Row[]): number[] | undefined {
  const half = rows.length / 2;
  if (!cells.has('demand') || !Number.isInteger(half) || half === 0) return undefined;
  const loads = rows.map((row) => cells.text(row, 'demand'));
  const arePickups = rows.map(
    (row, at) => (statedKind(cells, row) ?? (loads[at].startsWith('-') ? 'delivery' : 'pickup')) === 'pickup',
  );
  return [rows.map((_, at) => (at + half) % rows.length), rows.map((_, at) => at ^ 1)].find((partners) =>
    partners.every(
      (other, at) => arePickups[at] === at < other && loads[at].replace('-', '') === loads[other].replace('-', ''),
    ),
  );
}

export function partnersById(cells: Cells, rows: readonly Row[], labels: readonly string[]): number[] {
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

export function partnersByRequest(
  rows: readonly Row[],
  requests: readonly string[],
  arePickups: readonly boolean[],
): number[] {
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
