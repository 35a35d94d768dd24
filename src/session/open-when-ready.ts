// Opens what takes time to get, such as a link whose instance must be downloaded, without taking over later work.

import { createStore } from 'zustand';
import { messageOf } from '../model/input-error';
import { notify } from '../services/notices';
import { noteActivity, useSession } from './store';

interface Opening<Loaded> {
  /** Opens a sentence, as "The shared run". */
  readonly what: string;
  /** Cancels it without a word. */
  readonly signal?: AbortSignal;
  /** Changes nothing on screen. */
  load(signal: AbortSignal): Promise<Loaded>;
  show(loaded: Loaded): void | Promise<void>;
}

const latest = createStore<{ readonly opening: AbortController | null }>(() => ({ opening: null }));

/**
 * A later opening cancels this one. If the user does anything else meanwhile, it is offered rather than shown.
 * Throws what `load` or `show` throws.
 */
export async function openWhenReady<Loaded>({ what, signal, load, show }: Opening<Loaded>): Promise<void> {
  const opening = new AbortController();
  latest.getState().opening?.abort();
  latest.setState({ opening });
  signal?.addEventListener('abort', () => opening.abort());
  noteActivity();
  const { activity } = useSession.getState();
  let loaded: Loaded;
  try {
    loaded = await load(opening.signal);
  } catch (error) {
    if (opening.signal.aborted) return;
    throw error;
  }
  if (opening.signal.aborted) return;
  if (useSession.getState().activity === activity) return show(loaded);
  const run = () =>
    Promise.resolve(loaded)
      .then(show)
      .catch((error) => notify({ tone: 'error', title: `${what} was not opened`, detail: messageOf(error) }));
  notify({
    tone: 'info',
    title: `${what} is ready`,
    detail: 'You have begun other work since you asked for it, so it waits for you.',
    action: { label: 'Open it', run },
    isGeneral: true,
  });
}
