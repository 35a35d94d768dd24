// A table with a column for each vehicle, as it is typed into a spreadsheet.

import { DELIMITERS, splitCells } from '../text/delimited';
import { type SolutionFormat, VEHICLE_WORDS } from './format';

const VEHICLE = new RegExp(`^(${VEHICLE_WORDS})[ _#]*(\\d+|[a-z])$`, 'i');
const TWO_VEHICLES = new RegExp(`(${VEHICLE_WORDS}).{1,12}(${VEHICLE_WORDS})`, 'i');
const columnsOf = (cells: readonly string[]) => [...cells.keys()].filter((column) => VEHICLE.test(cells[column]));

function findHeader(text: string) {
  if (!TWO_VEHICLES.test(text.slice(0, 4000))) return undefined;
  return DELIMITERS.flatMap((delimiter) =>
    splitCells(text.slice(0, 4000), delimiter, 3)
      .filter(({ cells }) => columnsOf(cells).length >= Math.max(2, cells.filter(Boolean).length - 1))
      .map((row) => ({ ...row, delimiter })),
  ).at(0);
}

export const routePerColumnFormat: SolutionFormat = {
  isExclusive: true,
  recognise: ({ text }) => (findHeader(text) ? 'shaped' : null),
  *listingsIn({ text }) {
    const header = findHeader(text);
    if (!header) return;
    const rows = splitCells(text, header.delimiter).filter(({ line }) => line > header.line);
    const wordsIn = (column: number) => rows.map(({ cells }) => cells[column]).filter(Boolean);
    yield [{ routes: columnsOf(header.cells).map((column) => ({ words: wordsIn(column) })), isLabelled: true }];
  },
};
