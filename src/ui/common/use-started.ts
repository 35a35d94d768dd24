import { useLayoutEffect, useState } from 'react';

/** Runs `start` while the component is mounted, and is true once it has run. Pass a constant. */
export function useStarted(start: () => () => void): boolean {
  const [isStarted, setStarted] = useState(false);
  useLayoutEffect(() => {
    const stop = start();
    setStarted(true);
    return stop;
  }, [start]);
  return isStarted;
}
