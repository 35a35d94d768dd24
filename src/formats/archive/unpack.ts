import { InputError } from '../../model/input-error';
import { assertFileSize, MOST_BYTES } from '../common/limits';
import { asUtf8 } from '../text/decode';
import { isClutter } from './clutter';
import { unzip } from './unzip';
import { sheetsAsCsv } from './xlsx';

export interface NamedFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Its name in the workbook that it comes from. */
  readonly sheet?: string;
}

const DEEPEST_NESTING = 3;
/** A workbook stores a repeated text once, so its sheets may outgrow it, but by no more characters than this. */
const MOST_GROWTH = 2 ** 24;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 7;

/**
 * A zip becomes its files, and a workbook a CSV file for each sheet. Any other file stays as it is.
 * With `isShallow`, the zips inside a zip stay packed.
 */
export function unpack(file: NamedFile, { isShallow = false } = {}): NamedFile[] {
  assertFileSize(file.bytes.length);
  let unzipped = 0;
  let spelledOut = 0;
  const countText = (characters: number) => {
    spelledOut += characters;
    if (spelledOut > unzipped + MOST_GROWTH)
      throw new InputError(
        `The workbook is too large: with every cell written out, it has over ${Math.floor((unzipped + MOST_GROWTH) / 2 ** 20)} MB of text.`,
      );
  };
  const open = ({ path, bytes }: NamedFile, depth: number): NamedFile[] => {
    if (!isZip(bytes) || (isShallow && depth > 0)) return [{ path, bytes }];
    if (depth === DEEPEST_NESTING) throw new InputError('The zip holds zips within zips. Unpack it first.');
    // A first pass over the directory alone, so that nothing is inflated past the limit.
    unzip(bytes, ({ originalSize, size }) => {
      unzipped += Math.max(originalSize, size);
      return false;
    });
    if (unzipped > MOST_BYTES)
      throw new InputError(
        `Unzipped, the file has ${Math.ceil(unzipped / 2 ** 20)} MB, and the limit is ${MOST_BYTES / 2 ** 20} MB.`,
      );
    const stored = unzip(bytes, ({ name }) => !isClutter(pathOf(name)));
    const entries = Object.fromEntries(stored.map(([name, content]) => [pathOf(name), content]));
    if (entries['xl/workbook.xml']) {
      const sheets = sheetsAsCsv(entries, countText);
      return sheets.map(({ name, csv }) => ({
        path: sheets.length > 1 ? `${path}/${name}` : path,
        sheet: name,
        bytes: new TextEncoder().encode(csv),
      }));
    }
    if (entries['content.xml'] && entries.mimetype)
      throw new InputError('OpenDocument files are not read. Save the sheet as xlsx or CSV.');
    return Object.keys(entries)
      .sort()
      .flatMap((name) => open({ path: `${path}/${name}`, bytes: entries[name] }, depth + 1));
  };
  const files = open(file, 0);
  if (files.length === 0) throw new InputError('The file is empty.');
  return files;
}

/** Windows writes backslashes, and many programs write UTF-8 without the flag that says so. */
function pathOf(name: string): string {
  const codes = [...name].map((sign) => sign.charCodeAt(0));
  const meant = codes.every((code) => code < 256) ? asUtf8(Uint8Array.from(codes)) : null;
  return (meant ?? name).replaceAll('\\', '/');
}
