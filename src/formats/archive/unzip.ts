// The entries of a zip. fflate inflates them, but never looks at their checksums.
import { type UnzipFileInfo, unzipSync, ZipPassThrough } from 'fflate';
import { InputError, messageOf } from '../../model/input-error';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END_OF_DIRECTORY = 0x06064b50;

/** The wanted entries, by their names as stored. */
export function unzip(bytes: Uint8Array, isWanted: (entry: UnzipFileInfo) => boolean): [string, Uint8Array][] {
  try {
    const stated = new Map<string, number>();
    const checksums = statedChecksums(bytes);
    const filter = (entry: UnzipFileInfo) => {
      stated.set(entry.name, checksums.next().value);
      return isWanted(entry);
    };
    const entries = Object.entries(unzipSync(bytes, { filter }));
    const [spoilt] = entries.find(([name, content]) => checksumOf(content) !== stated.get(name)) ?? [];
    if (spoilt !== undefined) throw new Error(`“${spoilt}” does not match its checksum`);
    return entries;
  } catch (error) {
    throw new InputError(`The zip is damaged, cut off or encrypted (${messageOf(error)}).`);
  }
}

/** In the order of the directory, in which fflate offers the entries too. */
function* statedChecksums(bytes: Uint8Array): Generator<number, never> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const isZip64 = long(end - 20) === ZIP64_LOCATOR && long(long(end - 12)) === ZIP64_END_OF_DIRECTORY;
  let entry = long(isZip64 ? long(end - 12) + 48 : end + 16);
  while (true) {
    yield long(entry + 16);
    entry += 46 + short(entry + 28) + short(entry + 30) + short(entry + 32);
  }
}

/** fflate computes a CRC-32 only for an entry that it is to write. */
function checksumOf(content: Uint8Array): number {
  const entry = new ZipPassThrough('');
  entry.ondata = () => {};
  entry.push(content, true);
  return entry.crc >>> 0;
}
