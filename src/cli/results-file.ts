import { writeText } from './files';

const QUIET_MS = 2000;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** A file that follows growing results. It is rewritten now and then, at `close`, and when the process is told to end. */
export function resultsFile(path: string, text: () => string) {
  let isStale = false;
  let writtenAt = -Infinity;
  const write = () => {
    if (!isStale) return;
    writeText(path, text());
    isStale = false;
    writtenAt = Date.now();
  };
  const writeIfDue = () => {
    if (Date.now() - writtenAt >= QUIET_MS) write();
  };
  const close = () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    write();
  };
  const onSignal = (signal: NodeJS.Signals) => {
    close();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  const changed = () => {
    isStale = true;
    writeIfDue();
  };
  return { changed, writeIfDue, close };
}
