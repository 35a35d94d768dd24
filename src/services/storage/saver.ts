/** Calls `save` at once, and again if anything changed meanwhile. Saves never overlap. */
export function createSaver(save: () => Promise<void>) {
  let running: Promise<void> | null = null;
  let isStale = false;
  const drain = async () => {
    try {
      while (isStale) {
        isStale = false;
        await save();
      }
    } finally {
      running = null;
    }
  };
  const request = (): Promise<void> => {
    isStale = true;
    // After the current task, so that stores which change together are saved together.
    running ??= Promise.resolve().then(drain);
    return running;
  };
  /** Waits for the saves that were asked for, and asks for none. */
  const settled = async (): Promise<void> => running ?? undefined;
  return Object.assign(request, { settled });
}
