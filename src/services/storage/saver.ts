/** Calls `save` at once, and again if anything changed meanwhile. Saves never overlap. */
export function createSaver(save: () => Promise<void>): () => Promise<void> {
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
  return () => {
    isStale = true;
    // After the current task, so that stores which change together are saved together.
    running ??= Promise.resolve().then(drain);
    return running;
  };
}
