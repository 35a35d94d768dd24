import type { Subscribable } from './use-painting';

/** A source of changes that tells of them at most once in `interval()` milliseconds, and always of the last. */
export function throttled(source: Subscribable, interval: () => number): Subscribable {
  return {
    canWait: () => interval() > 0,
    subscribe(listener) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const tell = () => {
        clearTimeout(timer);
        timer = undefined;
        listener();
      };
      const unsubscribe = source.subscribe(() => {
        const wait = interval();
        if (wait === 0) tell();
        else timer ??= setTimeout(tell, wait);
      });
      return () => {
        clearTimeout(timer);
        unsubscribe();
      };
    },
  };
}
