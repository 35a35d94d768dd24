// A browser may clear a site's storage unless it has agreed to keep it. Safari does after seven days without a visit.
import { createStore } from 'zustand';

const request = createStore<{ readonly answer: Promise<boolean> | null }>(() => ({ answer: null }));

/** Asks once a visit. Firefox puts the question to the user, so call it only when there is work to keep. */
export function askToPersist(): void {
  if (!request.getState().answer) request.setState({ answer: navigator.storage?.persist?.().catch(() => false) });
}

export const isStoragePersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
