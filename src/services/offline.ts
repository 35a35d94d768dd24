import { notify } from './notices';

/** Lets the first picture have the network to itself. */
const DELAY_MS = 1000;

/**
 * Stores the whole app for use with no network. A new version waits until every tab is closed,
 * so an update never interrupts a run or takes a file from under an open page.
 */
export function keepOffline(): void {
  setTimeout(async () => {
    // Refused on plain http and in some private windows, where the app simply stays online-only.
    const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
    const announce = () => {
      if (!registration?.waiting || !navigator.serviceWorker.controller) return;
      notify({
        tone: 'info',
        title: 'A new version is ready',
        detail: 'It starts once you have closed every PDPTW Lab tab.',
        isGeneral: true,
      });
    };
    announce();
    registration?.addEventListener('updatefound', () =>
      registration.installing?.addEventListener('statechange', announce),
    );
  }, DELAY_MS);
}
