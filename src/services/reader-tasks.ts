// Work for the reader's worker, such as reading a file, with its progress and a way to cancel it.

import { create } from 'zustand';
import { WorkerClosed } from '../worker/bridge';
import type { Reader } from '../worker/reader';
import { startReader } from '../worker/reader';

interface ReaderTask {
  readonly label: string;
  /** From 0 to 1; null while it is unknown. */
  readonly share: number | null;
  readonly cancel: () => void;
}

export const useReaderTask = create<{ readonly task: ReaderTask | null; readonly queue: Promise<unknown> }>(() => ({
  task: null,
  queue: Promise.resolve(),
}));

export const wasCancelled = (error: unknown): boolean => error instanceof WorkerClosed;

/** Runs a task with a reader of its own, showing its progress. Tasks take turns, so one must not await another. */
export function withReader<Result>(label: string, task: (reader: Reader) => Promise<Result>): Promise<Result> {
  const result = useReaderTask.getState().queue.then(async () => {
    const show = (share: number | null) => useReaderTask.setState({ task: { label, share, cancel: reader.close } });
    const reader = startReader((share) => show(share || null));
    show(null);
    try {
      return await task(reader);
    } finally {
      reader.close();
      useReaderTask.setState({ task: null });
    }
  });
  useReaderTask.setState({
    queue: result.then(
      () => {},
      () => {},
    ),
  });
  return result;
}
