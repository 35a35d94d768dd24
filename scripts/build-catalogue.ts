// Writes src/instances/catalogue/data from the public data: PDPTW_DATA=DIR npm run catalogue
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readInstance } from '../src/formats';
import { fingerprintOf } from '../src/instances/fingerprint';

const OUTPUT = 'src/instances/catalogue/data';
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

import { dataPath } from './public-data';

const folder = dataPath();

type Cell = string | number;
const read = (...parts: string[]) => readFileSync(join(folder, ...parts));
const reference = (file: string) =>
  Papa.parse<Cell[]>(read('reference', file).toString(), { dynamicTyping: true, skipEmptyLines: true }).data.slice(1);

function write(file: string, rows: readonly Cell[][]): void {
  writeFileSync(join(OUTPUT, file), `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]\n`);
}

/** "2023-04-06" for "06-apr-23". */
function isoDate(text: Cell): string {
  const [day, month, year] = String(text).toLowerCase().split('-');
  const date = `20${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (Number.isNaN(Date.parse(date))) throw new Error(`“${text}” is not a date.`);
  return date;
}

mkdirSync(OUTPUT, { recursive: true });
write(
  'li-lim.json',
  reference('li-lim-best-known.csv').map((row) => {
    const { instance } = readInstance(read('li-lim', `${row[0]}.txt`));
    return [...row, instance.stops.length - 1, instance.fleet ?? 0, fingerprintOf(instance)];
  }),
);
write('paper-table-2.json', reference('paper-table-2.csv'));
write(
  'cities.json',
  reference('road-best-known.csv').map((row) => row.with(5, isoDate(row[5]))),
);
