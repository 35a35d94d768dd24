import { type Remote, releaseProxy, wrap } from 'comlink';

/** A worker killed from outside sends no event, so only its silence tells. */
const SILENT_SECONDS = 5;
/** Laying out the matrices of the largest instance is one unsliced call. */
export const OPENING_PATIENCE_SECONDS = 60;

/** The page itself closed the worker, so the call will never be answered. No fault of the worker's. */
export class WorkerClosed extends Error {
  override name = 'WorkerClosed';
}

/** The one place that owns a Comlink proxy. Every call settles, whatever happens to the worker. */
export class Bridge<Api> {
  private readonly remote: Remote<Api>;
  private readonly pending = new Set<(error: Error) => void>();
  private lost: Error | null = null;

  constructor(
    private readonly worker: Worker,
    private readonly onCrash: (error: Error) => void = () => {},
  ) {
    this.remote = wrap<Api>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.crash(event.message || 'its script could not be loaded');
    });
    worker.addEventListener('messageerror', () => this.crash('it sent a message that could not be read'));
  }

  /** `patience` is in seconds; raise it for a call that is not sliced. */
  call<Result>(action: (remote: Remote<Api>) => Promise<Result>, patience = SILENT_SECONDS): Promise<Result> {
    if (this.lost) return Promise.reject(this.lost);
    return new Promise((resolve, reject) => {
      // Counting beats, not elapsed time, keeps a sleeping laptop from looking like a crash.
      let beats = 0;
      const watchdog = setInterval(() => ++beats >= patience && this.crash('it stopped answering'), 1000);
      const abandon = (error: Error) => {
        clearInterval(watchdog);
        reject(error);
      };
      this.pending.add(abandon);
      action(this.remote)
        .then(resolve, reject)
        .finally(() => {
          clearInterval(watchdog);
          this.pending.delete(abandon);
        });
    });
  }

  close(reason: Error = new WorkerClosed('it was closed')): void {
    if (this.lost) return;
    this.lost = reason;
    // Or Comlink would keep the worker, whose listeners keep the proxy, for ever.
    this.remote[releaseProxy]();
    this.worker.terminate();
    for (const abandon of this.pending) abandon(reason);
    this.pending.clear();
  }

  private crash(cause: string): void {
    if (this.lost) return;
    const error = new Error(cause);
    this.close(error);
    this.onCrash(error);
  }
}
