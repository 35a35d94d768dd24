// Writes src/instances/catalogue/data from the public data: PDPTW_DATA=DIR npm run catalogue
// The dates of the tables are in src/instances/catalogue/index.ts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readInstance } from '../src/formats';
import { fingerprintOf } from '../src/instances/fingerprint';
import { dataPath } from './public-data';

const OUTPUT = 'src/instances/catalogue/data';
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const folder = dataPath();

/** Null where the source's cell is empty. */
type Cell = string | number | null;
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
  reference('road-records-2026-10.csv').map((row) => row.with(5, row[5] && isoDate(row[5]))),
);
