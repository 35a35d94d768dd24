import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { messageOf } from '../model/input-error';
import { writeText } from './output-files';

const QUIET_MS = 2000;
/** At the end, a locked file gets this many tries, a second apart. */
const LAST_TRIES = 10;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * A file that follows growing results. It is rewritten now and then, at `close`, and when the process is told to end.
 * A rewrite that fails, as while a spreadsheet holds the file, is made up for by the next.
 */
export function resultsFile(path: string, text: () => string) {
  let isStale = false;
  let triedAt = -Infinity;
  let hasWarned = false;
  const write = () => {
    if (!isStale) return;
    try {
      writeText(path, text());
      isStale = false;
    } catch (error) {
      if (!hasWarned) console.error(`warning: ${messageOf(error)} Close it if it is open elsewhere; no run is lost.`);
    }
    hasWarned = isStale;
    triedAt = Date.now();
  };
  const writeIfDue = () => {
    if (Date.now() - triedAt >= QUIET_MS) write();
  };
  const writeElsewhere = () => {
    const { dir, name, ext } = parse(path);
    for (const folder of [dir, tmpdir()]) {
      const other = join(folder, `${name}-${Date.now()}${ext}`);
      try {
        writeText(other, text());
        return console.error(`error: ${path} could not be written. The results are in ${other}.`);
      } catch (error) {
        console.error(`error: ${messageOf(error)}`);
      }
    }
  };
  const finish = () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    write();
    if (isStale) writeElsewhere();
  };
  const onSignal = (signal: NodeJS.Signals) => {
    finish();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  const changed = () => {
    isStale = true;
    writeIfDue();
  };
  /** False if the results had to go to another file. */
  const close = async () => {
    write();
    for (let tries = 1; isStale && tries < LAST_TRIES; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      write();
    }
    finish();
    return !isStale;
  };
  return { changed, writeIfDue, close };
}
