// Unused columns that may hold a limit, which a plan would then break without a word.

import { firstFew } from '../../model/wording';
import { quoted } from '../text/words';
import { type Columns, isTime } from './columns';
import { isLimitColumn } from './guess-times';
import { endIn, namesMoney, namesRule } from './headings';
import type { Table } from './parse';
import { type ColumnProfile, holdsClocks, profilesOf } from './profile';

export interface Suspect {
  readonly column: number;
  /** A rule is one that is not modelled, so that no choice of meaning would help. */
  readonly looksLike: 'time' | 'load' | 'rule';
}

export function suspectColumns(table: Table, columns: Columns): Suspect[] {
  const profiles = profilesOf(table);
  const usedDates = profiles.filter(({ column }) => columns[column]?.endsWith('date')).map(({ sample }) => `${sample}`);
  const isNameless = (profile?: ColumnProfile) =>
    !!profile && !columns[profile.column] && profile.holds('number') && profile.unknown.length === profile.words.length;
  // In a table with no times, two columns of numbers under unknown names, the first never above the second.
  const opensWindow = (column: number) =>
    !columns.some(isTime) &&
    isNameless(profiles[column]) &&
    isNameless(profiles[column + 1]) &&
    table.rows.every(({ cells }) => !(Number(cells[column]) >= Number(cells[column + 1])));
  // Goods have too many names to list, so where no load is known, any column of counts may be it.
  const mayBeLoad = (profile: ColumnProfile) =>
    !columns.includes('demand') &&
    isNameless(profile) &&
    profile.words.length > 0 &&
    profile.sample.some((cell, at) => Number(cell) - at !== Number(profile.sample[0]) || profile.sample.length === 1);
  const looksOf = (profile: ColumnProfile): Suspect['looksLike'] | false => {
    const { has, holds, unit, sample, words, name, column } = profile;
    if (
      words.some((word) => /^((tele)?phone|tel|telefon|mobile|cell|fax|contact|zip|post(al|code))$/.test(word)) &&
      !has('time')
    )
      return false;
    if (isLimitColumn(profile, profiles) || (namesRule(profile) && !has('id'))) return 'rule';
    if (opensWindow(column) || opensWindow(column - 1)) return 'time';
    if (namesMoney(name)) return false;
    if (words.includes('amount') && !has('other', 'filler') && !columns.includes('demand')) return 'load';
    if (mayBeLoad(profile)) return 'load';
    if (holdsClocks(profile)) return 'time';
    const varies = new Set(sample).size > 1;
    if (holds('date')) return !usedDates.includes(`${sample}`) && (varies || usedDates.length > 0) && 'time';
    if (has('id') && !/^(no|num|number)$/.test(words[0])) return false;
    if (has('demand') && !has('kind', 'name'))
      return (holds('load') || holds('number') || !columns.includes('demand')) && 'load';
    if (has('x', 'y', 'lat', 'lon')) return false;
    const isLimit =
      has('early', 'late', 'service', 'duration', 'date', 'departure', 'arrival') ||
      /^t(w|\d?[ _]?[a-z\d]?)$/i.test(name);
    const isSure = has('time', 'window') || !!unit || (has('early', 'late') && endIn(profile)?.rank === 0);
    return (isSure || (has('date') && varies) || (isLimit && (holds('time') || holds('duration')))) && 'time';
  };
  const isFilled = (column: number) => table.rows.some(({ cells }) => cells[column]);
  return profiles.flatMap((profile) => {
    const looksLike = !columns[profile.column] && isFilled(profile.column) && looksOf(profile);
    return looksLike ? { column: profile.column, looksLike } : [];
  });
}

const CANCELLED = /^(cancell?ed|void(ed)?|deleted|storniert|annul[eé]e?|cancelad[oa]|geannuleerd|annullato)$/i;

/** An order that another column calls off is planned like any other. */
export function cancelledRows({ names, rows }: Table, columns: Columns): string[] {
  const marks = rows.flatMap(({ line, cells }) => {
    const column = cells.findIndex((cell, at) => !columns[at] && CANCELLED.test(cell));
    return column < 0 ? [] : { line, text: `${quoted(cells[column])} under ${quoted(names[column] ?? '')}` };
  });
  if (marks.length === 0) return [];
  const lines = firstFew(
    marks.map(({ line }) => String(line)),
    5,
    ', ',
  );
  return [
    marks.length > 1
      ? `Lines ${lines} are planned, in spite of ${marks[0].text}.`
      : `Line ${lines} is planned, in spite of ${marks[0].text}.`,
  ];
}

export function unusedColumnsText(unused: readonly { name: string; looksLike: Suspect['looksLike'] }[]): string[] {
  const sentence = (areRules: boolean, ofOne: string, ofMany: string) => {
    const names = unused.filter(({ looksLike }) => (looksLike === 'rule') === areRules).map(({ name }) => quoted(name));
    if (names.length === 0) return [];
    return names.length === 1 ? `The column ${names[0]} ${ofOne}.` : `The columns ${names.join(', ')} ${ofMany}.`;
  };
  return [
    sentence(false, 'looks like a time or a load, but is not used', 'look like times or loads, but are not used'),
    sentence(
      true,
      'looks like a rule that is not modelled, and is not used',
      'look like rules that are not modelled, and are not used',
    ),
  ].flat();
}
