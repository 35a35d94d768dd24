// Like `React.lazy`, which would hold a component back until its fallback had been on screen for 300 ms.
import { type ComponentType, useEffect, useState } from 'react';
import { messageOf } from '../../model/input-error';
import { notify } from '../../services/notices';

type Load<Props> = () => Promise<{ default: ComponentType<Props> }>;

/** Gives a hook that loads the component, and remembers it for later mounts. */
function loader<Props>(load: Load<Props>) {
  let Loaded: ComponentType<Props> | null = null;
  return function useLoaded() {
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
    return { Loaded, error: outcome?.error };
  };
}

/** For a part of the page inside a `Boundary`, which reports a failure in its place. */
export function lazyPanel<Props extends object>(load: Load<Props>): ComponentType<Props> {
  const useLoaded = loader(load);
  return function LazyPanel(props) {
    const { Loaded, error } = useLoaded();
    if (error) throw error;
    return Loaded ? <Loaded {...props} /> : <p className="placeholder">Loading…</p>;
  };
}

/** For what floats over the page, and so has no place for a failure but a notice. */
export function lazyOverlay<Props extends object>(load: Load<Props>): ComponentType<Props> {
  const useLoaded = loader(load);
  return function LazyOverlay(props: Props & { readonly onClose?: () => void }) {
    const { Loaded, error } = useLoaded();
    const { onClose } = props;
    useEffect(() => {
      if (!error) return;
      const detail = `Check the connection and reload the page. (${messageOf(error)})`;
      notify({ tone: 'error', title: 'A part of the app could not be loaded', detail });
      onClose?.();
    }, [error, onClose]);
    return Loaded && <Loaded {...props} />;
  };
}
