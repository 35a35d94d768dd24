import type { Remote } from 'comlink';
import type { Progress } from '../formats/common/reading';
import { Bridge } from './bridge';
import type { ReaderApi } from './reader-api';

/** Its calls are not sliced, and the user can cancel them. */
const PATIENCE_SECONDS = 300;

export interface Reader {
  call<Result>(action: (remote: Remote<ReaderApi>) => Promise<Result>): Promise<Result>;
  /** Ends any call, and gives back the memory that a large file took. */
  close(): void;
}

export function startReader(onProgress: Progress): Reader {
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }) => typeof data.progress === 'number' && onProgress(data.progress));
  const bridge = new Bridge<ReaderApi>(worker);
  return { call: (action) => bridge.call(action, PATIENCE_SECONDS), close: () => bridge.close() };
}
