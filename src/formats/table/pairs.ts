// Tells of each row of a table with a row per stop whether it is a pickup, and which row is its partner.

import type { StopKind } from '../../model/instance';
import type { Row } from '../text/rows';
import { endNamed, isDepotWord, splitEnd } from '../text/words';
import { type Order, readEach } from './cell-fault';
import type { Cells } from './cells';
import type { Field } from './columns';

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
  if (isDepotWord(word) || (word === 'd' && cells.hasCustomerCodes)) return 'depot';
  const flagged = /^(true|yes|y|1)$|^(false|no|n|0)$/.exec(word);
  const asked = flagged && /^is\W*_?(pick|deliver)/i.exec(cells.table.names[cells.columns.indexOf('kind')]);
  if (asked) return !!flagged[1] === /pick/i.test(asked[1]) ? 'pickup' : 'delivery';
  return Object.hasOwn(SIGNS, word) ? SIGNS[word] : (endNamed(word) ?? endNamed(word.replace(/[\s_-]/g, '')));
}

const LINKS = ['partner', 'pickup', 'delivery'] as const;

/** A place to charge at, which belongs to no order. */
export const isStation = (cells: Cells, row: Row): boolean =>
  /^(f|cs|station|charger|((re)?charg(e|ing)|(re)?fuel(l?ing)?)([ _-]?(station|point))?)$/i.test(
    cells.text(row, 'kind'),
  ) && ([...LINKS, 'request', 'demand'] as const).every((field) => isNone(cells.text(row, field)));

/** How a table pairs its rows, from sure to unsure; null if it does not. */
export type Pairing = 'partner' | 'request' | 'shared id' | 'id' | 'name' | 'shared name' | 'order';

export function pairingOf(cells: Cells): Pairing | null {
  if (cells.has('pickup') || cells.has('delivery') || cells.has('partner')) return 'partner';
  if (cells.has('request')) return 'request';
  const rows = cells.table.rows.filter((row) => !isStation(cells, row));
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
  // An empty load makes a row look like the depot's, and is named as that later.
  if ([tasks, rows.slice(1), rows].some((some) => partnersByOrder(cells, some))) return 'order';
  return cells.has('id') && cells.has('kind') ? 'shared id' : null;
}

/** The field whose label both rows of a request share. */
function sharedField(pairing: Pairing | null): Field {
  if (pairing === 'id' || pairing === 'shared id') return 'id';
  return pairing === 'name' || pairing === 'shared name' ? 'name' : 'request';
}

function requestOf(cells: Cells, row: Row, pairing: Pairing | null): string {
  const text = cells.text(row, sharedField(pairing));
  return pairing === 'id' || pairing === 'name' ? (splitEnd(text)?.rest ?? text) : keyOf(text);
}

function isPickup(cells: Cells, row: Row): boolean {
  const kind = statedKind(cells, row);
  if (kind) return kind === 'pickup';
  if (cells.text(row, 'kind') !== '') throw cells.fault(row, 'kind', 'should be depot, pickup or delivery.');
  const [namesPickup, namesDelivery] = [!isNone(cells.text(row, 'pickup')), !isNone(cells.text(row, 'delivery'))];
  if (namesPickup && namesDelivery) {
    const why = `and ${cells.describe(row, 'delivery')} both name a partner, but a stop has one.`;
    throw cells.fault(row, 'pickup', why, [row, 'delivery']);
  }
  if (namesPickup || namesDelivery) return namesDelivery;
  const demand = cells.load(row);
  if (demand && demand < 0) return false;
  const named = splitEnd(cells.text(row, 'id')) ?? splitEnd(cells.text(row, 'name'));
  if (named && !(demand && cells.hasSignedLoads)) return named.end === 'pickup';
  if (demand) return true;
  const field = (['kind', 'demand', 'id', 'name'] as const).find((each) => cells.has(each)) ?? 'request';
  const advice = cells.has('kind') ? '' : ' Give a type, or a demand with a sign.';
  throw cells.fault(row, field, `does not tell whether this is a pickup or a delivery.${advice}`);
}

/** The field that makes a row a pickup or a delivery. */
function tellingField(cells: Cells, row: Row): Field {
  if (cells.has('kind')) return 'kind';
  const stated = (['pickup', 'delivery'] as const).find((field) => !isNone(cells.text(row, field)));
  return (
    stated ?? (cells.hasSignedLoads ? 'demand' : splitEnd(cells.text(row, 'id')) || !cells.has('name') ? 'id' : 'name')
  );
}

/**
 * All pickups and then their deliveries, or each delivery right after its pickup, if the loads bear it out.
 * Among three pairs or more, one that does not is a bad cell.
 */
function partnersByOrder(cells: Cells, rows: readonly Row[]): number[] | undefined {
  const half = rows.length / 2;
  if (!cells.has('demand') || !Number.isInteger(half) || half === 0) return undefined;
  const loads = rows.map((row) => cells.text(row, 'demand'));
  const arePickups = rows.map(
    (row, at) => (statedKind(cells, row) ?? (loads[at].startsWith('-') ? 'delivery' : 'pickup')) === 'pickup',
  );
  const misfits = (partners: number[]) =>
    partners.filter(
      (other, at) => arePickups[at] !== at < other || loads[at].replace('-', '') !== loads[other].replace('-', ''),
    ).length;
  const [best] = [rows.map((_, at) => (at + half) % rows.length), rows.map((_, at) => at ^ 1)].sort(
    (a, b) => misfits(a) - misfits(b),
  );
  return misfits(best) <= (half < 3 ? 0 : 2) ? best : undefined;
}

/** The field in which a row names its partner, or should. */
function linkOf(cells: Cells, row: Row, picksUp?: boolean): Field {
  const filled = LINKS.find((field) => !isNone(cells.text(row, field)));
  const expected = (['partner', picksUp ? 'delivery' : 'pickup', ...LINKS] as const).find((field) => cells.has(field));
  return filled ?? expected ?? 'partner';
}

function partnersById(cells: Cells, rows: readonly Row[], arePickups: readonly boolean[]): number[] {
  const indexOf = indexByLabel(cells, rows, 'id');
  const links = rows.map((row, at) => linkOf(cells, row, arePickups[at]));
  const partners = rows.map((row, at) => {
    const label = keyOf(cells.text(row, links[at]));
    return isNone(label) && !(label === '0' && links[at] === 'partner') ? undefined : indexOf.get(label);
  });
  return readEach(rows, (row, at) => {
    const partner = partners[at];
    if (partner === undefined || partner === at) throw cells.fault(row, links[at], 'should be the id of another stop.');
    if (partners[partner] === at) return partner;
    const other = rows[partner];
    const why = `is not named back: this stop is ${cells.describe(row, 'id')}, but line ${other.line} has ${cells.describe(other, links[partner])}.`;
    throw cells.fault(row, links[at], why, [row, 'id'], [other, links[partner]]);
  });
}

/** Refuses a label that comes twice, on both of its lines. */
export function indexByLabel(cells: Cells, rows: readonly Row[], field: Field): Map<string, number> {
  const labels = rows.map((row) => keyOf(cells.text(row, field)));
  const [lasts, firsts] = [labels.entries(), [...labels.entries()].reverse()].map(
    (entries) => new Map([...entries].map(([at, label]) => [label, at])),
  );
  readEach(rows, (row, at) => {
    const other = [lasts, firsts].map((index) => index.get(labels[at]) ?? at).find((each) => each !== at);
    if (other !== undefined) throw cells.fault(row, field, `is also on line ${rows[other].line}.`);
  });
  return firsts;
}

function partnersByRequest(cells: Cells, rows: readonly Row[], requests: readonly string[], field: Field): number[] {
  const groups = new Map<string, number[]>();
  for (const [at, request] of requests.entries()) groups.set(request, [...(groups.get(request) ?? []).slice(0, 3), at]);
  return readEach(rows, (row, at) => {
    const others = groups.get(requests[at])?.filter((other) => other !== at) ?? [];
    if (others.length === 1) return others[0];
    const lines = others.map((other) => rows[other].line).join(', ');
    const where = others.length === 0 ? 'is on no other line' : `is also on lines ${lines}`;
    throw cells.fault(row, field, `${where}, but an order has one pickup and one delivery.`);
  });
}

/** Throws `BadCells` unless every row is one end of a request, and another row the other. */
export function pairRows(cells: Cells, rows: readonly Row[], pairing: Pairing | null) {
  const arePickups = readEach(rows, (row) => isPickup(cells, row));
  const requests = rows.map((row) => requestOf(cells, row, pairing));
  const partners =
    pairing === 'partner'
      ? partnersById(cells, rows, arePickups)
      : (pairing === 'order' && partnersByOrder(cells, rows)) ||
        partnersByRequest(cells, rows, requests, pairing === 'order' ? 'demand' : sharedField(pairing));
  readEach(rows, (row, at) => {
    if (arePickups[at] !== arePickups[partners[at]]) return;
    const why = `makes this a ${arePickups[at] ? 'pickup' : 'delivery'}, but so is its partner on line ${rows[partners[at]].line}.`;
    throw cells.fault(row, tellingField(cells, row), why);
  });
  return { arePickups, requests, partners };
}

/** Finds the order that a line belongs to, as far as a table with bad cells still tells. */
export function ordersOf(cells: Cells, rows: readonly Row[], pairing: Pairing | null) {
  const byOrder = pairing === 'order' ? partnersByOrder(cells, rows) : undefined;
  const idOf = (row: Row) => keyOf(cells.text(row, 'id'));
  const keysOf = (row: Row, at: number): string[] => {
    if (cells.perRequest) return [];
    if (byOrder) return [`${Math.min(at, byOrder[at])}`];
    const keys =
      pairing === 'partner'
        ? [idOf(row), keyOf(cells.text(row, linkOf(cells, row)))]
        : [requestOf(cells, row, pairing)];
    return keys.filter((key) => !isNone(key) || (key === '0' && pairing !== 'partner'));
  };
  const keys = rows.map(keysOf);
  const linesOf = new Map<string, number[]>();
  for (const [at, own] of keys.entries())
    for (const key of own) linesOf.set(key, [...(linesOf.get(key) ?? []).slice(0, 3), rows[at].line]);
  const indexOn = new Map(rows.map(({ line }, at) => [line, at]));
  return (line: number): Order | undefined => {
    const at = indexOn.get(line);
    if (at === undefined) return undefined;
    const lines = [...new Set([line, ...keys[at].flatMap((key) => linesOf.get(key) ?? [])])].sort((a, b) => a - b);
    const first = rows[indexOn.get(lines[0]) ?? at];
    const label = cells.text(first, 'request') || requestOf(cells, first, pairing) || idOf(first);
    return { label: label.slice(0, 40).replace(/\s+/g, ' '), lines };
  };
}
