import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { readInstance } from '../formats';

const folder = process.env.PDPTW_DATA;

/** A group of tests that is visibly skipped when PDPTW_DATA names no folder. */
export const describeWithData = describe.skipIf(!folder);

export const dataPath = (...parts) => join(folder, ...parts);
export const dataBytes = (...parts) => readFileSync(dataPath(...parts));
export const dataFiles = (subfolder) => readdirSync(dataPath(subfolder)).sort();
export const benchmark = (name) => readInstance(dataBytes('li-lim', `${name}.txt`)).instance;

/** A table of `reference/`, as objects by instance name. */
export function referenceTable(file) {
  const [header, ...rows] = dataBytes('reference', file)
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return Object.fromEntries(
    rows.map((cells) => [cells[0], Object.fromEntries(header.map((key, i) => [key, cells[i]]))]),
  );
}
