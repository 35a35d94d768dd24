import { type Columns, isTime } from './columns';
import type { Table } from './parse';
import { type ColumnProfile, holdsClocks, profilesOf } from './profile';

/** Unused columns that may hold a limit, which a plan would then break without a word. */
export function suspectColumns(table: Table, columns: Columns): number[] {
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
  const isSuspect = (profile: ColumnProfile) => {
    const { has, holds, unit, sample, words, name, column } = profile;
    if (opensWindow(column) || opensWindow(column - 1)) return true;
    if (words.includes('amount') && !has('other', 'filler') && !columns.includes('demand')) return true;
    const isLimit =
      has('time', 'window', 'early', 'late', 'service', 'duration', 'date', 'departure', 'arrival') ||
      !!unit ||
      /^t(w|\d?[ _]?[a-z\d]?)$/i.test(name);
    if (holdsClocks(profile)) return true;
    if (holds('date')) return !usedDates.includes(`${sample}`) && (new Set(sample).size > 1 || usedDates.length > 0);
    if (has('id') && !/^(no|num|number)$/.test(words[0])) return false;
    if (has('demand') && !has('kind', 'name')) return holds('load') || holds('number') || !columns.includes('demand');
    return isLimit && !has('x', 'y', 'lat', 'lon') && (holds('time') || holds('duration') || has('time', 'window'));
  };
  const isFilled = (column: number) => table.rows.some(({ cells }) => cells[column]);
  return profiles.flatMap((profile) =>
    !columns[profile.column] && isFilled(profile.column) && isSuspect(profile) ? [profile.column] : [],
  );
}
