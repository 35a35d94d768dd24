// Sorts out whatever was picked or dropped, reading no more than the start of a file that is not a zip.
import { messageOf } from '../model/input-error';
import { instanceNameOf } from '.';
import { unpack } from './archive/unpack';
import { assertFileSize } from './common/limits';
import { formatsAmong, placeLists } from './companions';
import { type Format, formatOf, mayBeSolution } from './detect';
import { decodeHead, HEAD_BYTES } from './text/decode';

export interface DroppedFile {
  readonly path: string;
  readonly blob: Blob;
}

export interface SortedFile extends DroppedFile {
  readonly format: Format;
  /** The "format" field of a JSON file. */
  readonly jsonFormat?: string;
  /** The instance that a solution says it solves. */
  readonly solves?: string;
  /** It is in no known format, or only starts like an instance. */
  readonly mayBeSolution?: boolean;
  /** Why it could not even be looked into. */
  readonly fault?: string;
}

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** A lesson that lacks the field is still sent to its own reader, which says what is missing. */
function jsonFormatOf(head: string): string | undefined {
  if (/^\s*<!doctype html.*id="pdptw-lab-content">\{/is.test(head)) return 'pdptw-lab-handout';
  if (!/^\s*\{/.test(head)) return undefined;
  const stated = /"format"\s*:\s*"([^"]*)"/.exec(head)?.[1];
  const isLesson = /"pages"\s*:\s*\[/.test(head) && (!stated || stated === 'pdptw-lab-instance');
  return isLesson ? 'pdptw-lab-lesson' : stated;
}

function describe(file: DroppedFile, head: Uint8Array): SortedFile {
  const jsonFormat = jsonFormatOf(decodeHead(head));
  // A hand-in has routes, and would pass for a solution.
  const format = jsonFormat?.startsWith('pdptw-lab-') ? 'json' : formatOf(head);
  if (format === 'solution') return { ...file, format, solves: instanceNameOf(head) ?? undefined };
  if (format === 'json') return { ...file, format, jsonFormat };
  return { ...file, format, mayBeSolution: format === 'unknown' || mayBeSolution(head) };
}

/** A zip or a workbook gives many files, and any other gives itself. It never throws. */
export async function sortOut(file: DroppedFile): Promise<SortedFile[]> {
  try {
    assertFileSize(file.blob.size);
    const sorted = describe(file, await bytesOf(file.blob.slice(0, HEAD_BYTES)));
    if (sorted.format !== 'archive') return [sorted];
    const files = unpack({ path: file.path, bytes: await bytesOf(file.blob) }).map(({ path, bytes }) => ({
      bytes,
      sorted: describe({ path, blob: new Blob([bytes as BlobPart]) }, bytes),
    }));
    return formatsAmong(files).map((format, at) =>
      format === formatOf(files[at].bytes) ? files[at].sorted : { ...files[at].sorted, format },
    );
  } catch (error) {
    return [{ ...file, format: 'unknown', fault: messageOf(error) }];
  }
}

/** Of files that were picked together, marks those that place what a table among them only names. */
export async function withPlacesFound(files: readonly SortedFile[]): Promise<readonly SortedFile[]> {
  if (files.length < 2 || !files.some(({ format }) => format === 'table')) return files;
  const heads = await Promise.all(files.map(async ({ blob }) => ({ bytes: await bytesOf(blob.slice(0, HEAD_BYTES)) })));
  const lists = placeLists(heads);
  return files.map((file, at) => (lists.includes(heads[at]) ? { ...file, format: 'places' } : file));
}
