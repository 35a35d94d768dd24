/** A tab that is reloading, or a task that was just cancelled, lets go of its lock within this time. */
const PATIENCE_MS = 1000;

/** A page served over plain HTTP has none. */
export const hasTabLocks = (): boolean => Boolean(navigator.locks);

/** Runs a task that only one tab may do at a time. False, with nothing done, if another tab is doing it. */
export async function withTabLock(name: string, task: () => Promise<void>): Promise<boolean> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  let hasBegun = false;
  const begin = () => {
    hasBegun = true;
    return task();
  };
  try {
    await (hasTabLocks() ? navigator.locks.request(`pdptw-lab/${name}`, { signal }, begin) : begin());
  } catch (error) {
    if (hasBegun) throw error;
    // Where storage is blocked, so are locks, and there is nothing that two tabs could share.
    if (!signal.aborted) await begin();
  }
  return hasBegun;
}
