import { type ComponentType, useEffect, useState } from 'react';

/** Like `React.lazy`, which would hold the view back until its fallback had been on screen for 300 ms. */
export function lazyView(load: () => Promise<{ default: ComponentType }>): ComponentType {
  let Loaded: ComponentType | null = null;
  return function LazyView() {
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (module) => {
          Loaded = module.default;
          setOutcome({});
        },
        (error) => setOutcome({ error }),
      );
    }, []);
    if (outcome?.error) throw outcome.error;
    return Loaded ? <Loaded /> : <p className="placeholder">Loading…</p>;
  };
}
