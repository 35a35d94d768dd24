// Gives a file new contents, or leaves it as it was.

import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The folder takes no new file, the owner cannot be kept, or the file is mounted or held open. */
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP'];

/** `earlier` is the ordinary file at that path, if there is one. */
export function replaceFile(path: string, text: string, earlier?: Stats): void {
  if (earlier) accessSync(path, constants.W_OK);
  // A new file would part from the old one's other names, and from a descriptor that the caller holds.
  if (earlier && (earlier.nlink !== 1 || /^\/(dev\/fd|proc)\//.test(path))) overwrite(path, text);
  else
    try {
      swapIn(linkTarget(path), text, earlier);
    } catch (error) {
      if (!earlier || !NOT_REPLACEABLE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      overwrite(path, text);
    }
}

/** A link may point to a file that is yet to be made. */
function linkTarget(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return linkTarget(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
}

function swapIn(path: string, text: string, earlier?: Stats): void {
  const draft = join(dirname(path), `.pdptw-lab-${randomUUID()}.tmp`);
  try {
    withFile(openSync(draft, 'wx', earlier?.mode), (file) => {
      if (earlier) {
        fchownSync(file, earlier.uid, earlier.gid);
        fchmodSync(file, earlier.mode);
      }
      writeFileSync(file, text);
      fsyncSync(file);
    });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The file is cut to length only at the end, so that the old contents still have their room if they must go back. */
function overwrite(path: string, text: string): void {
  const old = readFileSync(path);
  const put = (bytes: Buffer) =>
    withFile(openSync(path, 'r+'), (file) => {
      writeFileSync(file, bytes);
      ftruncateSync(file, bytes.length);
    });
  try {
    put(Buffer.from(text));
  } catch (error) {
    put(old);
    throw error;
  }
}

function withFile(file: number, use: (file: number) => void): void {
  try {
    use(file);
  } finally {
    closeSync(file);
  }
}
