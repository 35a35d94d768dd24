// A column of loads, whose cells may carry a unit.

import type { Row } from '../text/rows';
import { badCell } from './cell-fault';
import type { FigureReader } from './figures';
import { meaningOf } from './headings';
import type { Table } from './parse';
import { LOAD_WITH_UNIT, profilesOf } from './profile';

const singular = (unit: string) =>
  unit
    .toLowerCase()
    .replace(/(?<=x)es$|(?<=.)s$/, '')
    .replace(/e$/, '');
/** Words for a load that name no unit. */
const GENERAL = /^(demands?|loads?|quantity|qty|weight|wt|wgt|volume|vol|size|payload|menge|gewicht|peso|poids)$/;

/** Gives undefined for an empty cell, or if the column is −1. */
export function loadReader(table: Table, column: number, readFigure: FigureReader): (row: Row) => number | undefined {
  if (column < 0) return () => undefined;
  const { sample, words } = profilesOf(table)[column];
  const units = sample.flatMap((cell) => LOAD_WITH_UNIT.exec(cell)?.[2] ?? []).map(singular);
  const share = (unit: string) => units.filter((other) => other === unit).length / sample.length;
  const usual = units.toSorted((a, b) => share(b) - share(a))[0];
  const isHeadingGeneral = words.every((word) => GENERAL.test(word) || meaningOf(word) === 'filler');
  // Among bare numbers, “1O” is a slip, and “2 pallets” under “Boxes” is another measure.
  const fits = (unit: string) =>
    words.some((word) => singular(word) === singular(unit)) ||
    (singular(unit) === (usual ?? singular(unit)) &&
      (share(singular(unit)) > 0.5 ||
        (isHeadingGeneral && [unit, `${unit}s`].some((word) => meaningOf(word.toLowerCase()) === 'demand'))));
  return (row) => {
    const text = row.cells[column] ?? '';
    if (text === '') return undefined;
    const [, figure, unit] = LOAD_WITH_UNIT.exec(text) ?? [];
    if (unit && !fits(unit)) throw badCell(table, row, column, 'should be a number, in the unit of the others.');
    return readFigure(row, column, figure);
  };
}
