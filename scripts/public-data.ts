import { join } from 'node:path';

/** A path in the folder of public data. */
export function dataPath(...parts: string[]): string {
  const folder = process.env.PDPTW_DATA;
  if (!folder) throw new Error('Set PDPTW_DATA to the folder of public data.');
  return join(folder, ...parts);
}
