import { InputError } from '../../model/input-error';
import { plain } from '../../model/wording';

export const MOST_TASKS = 6000;
export const MOST_BYTES = 200 * 1024 * 1024;

/** Call it with the size alone, before the file is read. */
export function assertFileSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new InputError(
    `The file has ${plain(Math.ceil(bytes / 2 ** 20))} MB, and the limit is ${MOST_BYTES / 2 ** 20} MB.`,
  );
}

export function assertTaskCount(tasks: number): void {
  if (tasks > MOST_TASKS)
    throw new InputError(`The file has ${plain(tasks)} tasks, and the limit is ${plain(MOST_TASKS)}.`);
}

/** No row of stops is this long, and splitting one could take minutes. */
export const LONGEST_LINE = 20_000;
/** Leaves room for titles, comments and the like. */
export const MOST_LINES = 2 * MOST_TASKS;

export function refuseLongLine(line: number): never {
  throw new InputError('it is far too long for a row of stops or a route.', line);
}

export function refuseManyLines(most = MOST_LINES): never {
  throw new InputError(`The file has more than ${plain(most)} rows, and the limit is ${plain(MOST_TASKS)} tasks.`);
}
