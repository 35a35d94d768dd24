// Enough of a browser to start the whole app in a unit test. Each tab has its own copy of every store.
import { expose } from 'comlink';
import { IDBFactory } from 'fake-indexeddb';
import { onTestFinished, vi } from 'vitest';
import * as rehearsal from '../lessons/rehearsal';
import { createReaderApi } from '../worker/reader-api';
import { createSolverApi } from '../worker/solver-api';

/** The real API, in this thread. */
function FakeWorker(address) {
  const { port1, port2 } = new MessageChannel();
  const isReader = String(address).includes('reader');
  expose(isReader ? createReaderApi(() => {}) : { ...createSolverApi(), ...rehearsal }, port2);
  onTestFinished(() => port1.close());
  return Object.assign(port1, { terminate: () => port1.close() });
}

function webStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  };
}

/** Starts a fresh app, on the database of the last `openBrowser`. It gives all that its modules export. */
export async function openTab(hash = '', search = '') {
  const location = { hash, search, href: 'http://127.0.0.1/' };
  const goTo = (_state, _title, address) => Object.assign(location, { hash: address });
  const globals = {
    location,
    history: { pushState: goTo, replaceState: goTo },
    document: {
      documentElement: { dataset: {}, classList: { toggle() {} } },
      addEventListener() {},
      getElementById: () => null,
    },
    addEventListener() {},
    matchMedia: () => ({ matches: false, addEventListener() {} }),
    navigator: { hardwareConcurrency: 1 },
    sessionStorage: webStorage(),
    Worker: FakeWorker,
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  vi.resetModules();
  const modules = import.meta.glob([
    '../{app,features,session,services}/**/*.ts',
    '!**/*.test.ts',
    '!../features/editor/drafts.ts',
  ]);
  // Its names are also those of other editors.
  const tab = { editor: await import('../features/editor/drafts') };
  for (const load of Object.values(modules)) Object.assign(tab, await load());
  await tab.start();
  return tab;
}

/** The first tab of a browser with an empty database. */
export function openBrowser(hash = '') {
  vi.stubGlobal('indexedDB', new IDBFactory());
  return openTab(hash);
}

/** Runs a short search with this seed to its end. */
export async function finishRun({ player }, seed = 1) {
  player.reset();
  player.setSettings({ ...player.state.settings, k: 1, msni: 1, seed });
  await player.runTo({ to: 'end' });
}
