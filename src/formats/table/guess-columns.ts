// Gives each column a meaning, by its heading and its values. What the user has chosen is left as it is.

import { type End, endNamed } from '../text/words';
import {
  type Columns,
  ENDS,
  type Field,
  fieldAt,
  isCoordinate,
  isPerRequest,
  isTime,
  type PlaceField,
} from './columns';
import { guessPlaces } from './guess-places';
import { endOf, isLimitColumn, mayHoldTimes, settleTimes, type TableSoFar, timeField } from './guess-times';
import { endIn, namesGrade, namesMoney } from './headings';
import { isNone } from './pairs';
import type { Table } from './parse';
import { type ColumnProfile, holdsClocks, profilesOf } from './profile';
import { usualColumns, usualField } from './usual-names';

export interface ColumnGuess {
  readonly columns: Columns;
  /** Each holds for as long as its column keeps the meaning that was guessed. */
  readonly doubts: readonly { readonly column: number; readonly text: string }[];
}

/** `chosen` maps a column to its meaning, or to null if it is to be ignored. */
export function guessColumns(table: Table, chosen: ReadonlyMap<number, Field | null> = new Map()): ColumnGuess {
  const profiles = profilesOf(table);
  const columns = profiles.map(({ column }) => chosen.get(column) ?? null);
  const open = profiles.filter((profile) => !chosen.has(profile.column) && !isLimitColumn(profile, profiles));
  const free = () => open.filter(({ column }) => !columns[column]);
  const give = (column: number, field?: Field | null) => {
    if (field && !columns[column] && !chosen.has(column) && !columns.includes(field)) columns[column] = field;
  };

  const kinds = free().filter(holdsKinds);
  const kind = kinds.find(({ has }) => has('kind')) ?? kinds[0];
  const places = guessPlaces(
    profiles.filter(({ column }) => chosen.get(column) !== null),
    !kind,
  );
  const usual = usualColumns(table.names).map((field, column) =>
    field && isCoordinate(field) && !profiles[column].holds('number') ? null : field,
  );
  const usesUsual =
    hasAllPlaces(usual) && (isPerRequest(usual) || !isPerRequest([...places.fields.values()]) || usual.some(isLink));
  const placeFields = usesUsual ? [...usual.entries()].filter(([, field]) => isCoordinate(field)) : [...places.fields];
  if (!hasAllPlaces(columns)) for (const [column, field] of placeFields) give(column, field);
  if (!columns.some(isCoordinate) && !kind) nameEnds(free(), give);

  const layout = {
    perRequest: isPerRequest(columns),
    endWords: places.endWords,
    hasClocks: profiles.some(holdsClocks),
    hasDeparture: profiles.some(({ has }) => has('departure')),
  };
  if (!layout.perRequest && kind) give(kind.column, 'kind');
  for (const profile of free()) {
    const field = usualField(profile.name, layout.perRequest);
    if (field && !isCoordinate(field) && suits(profile, field, layout, table)) give(profile.column, field);
  }
  for (const profile of free()) give(profile.column, timeField(profile, layout));
  for (const profile of free().sort((a, b) => a.unknown.length - b.unknown.length)) {
    const field = otherField(profile, layout, columns);
    if (field && suits(profile, field, layout, table)) give(profile.column, field);
  }
  if (!layout.perRequest) findPartnersIds(profiles, columns, chosen);
  const doubts = [...(usesUsual ? [] : places.doubts), ...settleTimes(profiles, columns, chosen, layout)];
  return { columns, doubts: doubts.filter(({ column }) => !chosen.has(column)) };
}

const isLink = (field: Field | null) => /^(kind|partner|pickup|delivery)$/.test(field ?? '');

function hasAllPlaces(columns: Columns): boolean {
  const has = (end: End | undefined, field: PlaceField) =>
    columns.includes(fieldAt(end, field)) || (end === 'pickup' && columns.includes(field));
  const wholes: PlaceField[][] = [['x', 'y'], ['lat', 'lon'], ['point'], ['latlon'], ['lonlat']];
  return (isPerRequest(columns) ? ENDS : [undefined]).every((end) =>
    wholes.some((axes) => axes.every((axis) => has(end, axis))),
  );
}

function holdsKinds({ holds, sample, words }: ColumnProfile): boolean {
  const isFlag = /^is (pickup|delivery)$/.test(words.join(' '));
  return isFlag || (holds('kind') && new Set(sample.map(endNamed).filter(Boolean)).size === 2);
}

/** With no coordinates, two columns such as “from” and “to” name places of a matrix or of a second table. */
function nameEnds(profiles: readonly ColumnProfile[], give: (column: number, field: Field) => void): void {
  // Numbers may be the ids of places, but not a row per stop's partners, of which every other one is 0.
  const holdsIds = ({ holds, has, words, unit, sample }: ColumnProfile) =>
    holds('number') &&
    !unit &&
    (!has('early', 'late') || (/^(from|to)$/.test(words[0]) && has('id', 'stop', 'point', 'name'))) &&
    !profiles.some((other) => other.has('partner', 'request') && new Set(other.sample).size < other.sample.length) &&
    sample.filter(isNone).length < sample.length / 2;
  const fits = profiles.filter(({ has }) => !has('time', 'window', 'date', 'demand', 'service'));
  const naming = [...fits.filter(({ holdsMostly }) => !holdsMostly('time')), ...fits.filter(holdsIds)];
  const ends = ENDS.map((end) => naming.find((profile) => endIn(profile)?.end === end));
  if (ends[0] && ends[1]) for (const [index, end] of ENDS.entries()) give(ends[index]?.column as number, `${end}.name`);
}

/** A heading can mislead: “from” may name a town, and “service” may be “express”. */
function suits(profile: ColumnProfile, field: Field, { perRequest }: TableSoFar, { rows }: Table): boolean {
  const { mayHold, holds, holdsMostly, column, sample } = profile;
  if (isTime(field)) return mayHoldTimes(profile) && !holdsMostly('date');
  if (field.endsWith('service')) return mayHold('duration') && !namesGrade(profile);
  if (field.endsWith('name')) return !holdsMostly('clock') && !holdsMostly('clockSlot');
  if (field === 'demand') return (mayHold('load') || holds('number')) && !namesMoney(profile.name);
  if (field === 'id' && perRequest && sample.every((cell) => /^\d+$/.test(cell))) {
    const ids = rows.map(({ cells }) => cells[column]).filter(Boolean);
    return new Set(ids).size === ids.length || ids.includes('0');
  }
  return true;
}

function otherField(profile: ColumnProfile, layout: TableSoFar, columns: Columns): Field | undefined {
  const { has, words, unknown, holds } = profile;
  const { perRequest } = layout;
  if (has('capacity')) return unknown.length === 0 && holds('number') ? 'capacity' : undefined;
  if (has('speed'))
    return unknown.every((word) => /^(km|m|per|avg|average|miles)$/.test(word)) &&
      !has('other', 'delivery') &&
      (holds('number') || holds('load'))
      ? 'speed'
      : undefined;
  if (has('other', 'vehicle', 'time', 'window', 'date', 'duration', 'service')) return undefined;
  const end = endOf(profile, layout);
  const isCount = /^(no|num|number|nr) ./.test(words.join(' '));
  if (has('demand') && !has('kind', 'name') && (!has('id') || isCount))
    return end === 'delivery' && !perRequest ? undefined : 'demand';
  if (perRequest && end && (has('name', 'point') || words.length === 1)) return fieldAt(end, 'name');
  if (unknown.length > 0 || isCount) return undefined;
  if (has('kind')) return perRequest ? undefined : 'kind';
  if (!perRequest && end && (has('id', 'partner', 'stop') || words.length === 1)) return end;
  if (has('partner')) return perRequest ? undefined : 'partner';
  if (has('name')) return perRequest ? undefined : 'name';
  if (has('request') || (has('demand') && has('id')))
    return columns.includes('id') && perRequest ? undefined : 'request';
  // In a row per request the ids come from “request” if there is no “id”, and a stray id must not take its place.
  return has('id') && !perRequest && (has('stop', 'buyer', 'point') || words.length === 1) ? 'id' : undefined;
}

/** The ids are whatever column the partners refer to, though it be called “job” or “name”. It changes `columns`. */
function findPartnersIds(
  profiles: readonly ColumnProfile[],
  columns: (Field | null)[],
  chosen: ReadonlyMap<number, unknown>,
): void {
  const partners = profiles[columns.findIndex((field) => field !== 'kind' && isLink(field))];
  const id = columns.indexOf('id');
  const isMeant = (column: number) =>
    partners.sample.some((label) => !isNone(label) && profiles[column]?.sample.includes(label));
  if (!partners || chosen.has(id) || isMeant(id)) return;
  const meant = (['request', 'name'] as const)
    .map((field) => columns.indexOf(field))
    .find((column) => isMeant(column) && !chosen.has(column));
  if (meant === undefined) return;
  columns[meant] = 'id';
  if (id >= 0) columns[id] = columns.includes('name') ? null : 'name';
}
