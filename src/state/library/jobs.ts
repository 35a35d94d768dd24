import { WorkerClosed } from '../../worker/bridge';
import { type Reader, startReader } from '../../worker/reader';
import { useLibrary } from './store';

let queue: Promise<unknown> = Promise.resolve();

export const wasCancelled = (error: unknown): boolean => error instanceof WorkerClosed;

/** Runs a task with a reader of its own, showing its progress. Jobs take turns, so a task must not await another. */
export function runJob<Result>(label: string, task: (reader: Reader) => Promise<Result>): Promise<Result> {
  useLibrary.setState({ used: true });
  const result = queue.then(async () => {
    const show = (share: number | null) => useLibrary.setState({ job: { label, share, cancel: reader.close } });
    const reader = startReader((share) => show(share || null));
    show(null);
    try {
      return await task(reader);
    } finally {
      reader.close();
      useLibrary.setState({ job: null });
    }
  });
  queue = result.catch(() => {});
  return result;
}
