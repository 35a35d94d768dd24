// The transactions behind `records.ts`. They throw what IndexedDB throws.
import { createStore, delMany, get, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import { createStore as createZustandStore } from 'zustand';

/** What is stored under each key. A write draws a new stamp, which is how a tab sees that another has written. */
export interface Envelope {
  readonly version: number;
  readonly stamp: string;
  readonly data: unknown;
}

/** A browser that neither opens the database nor says so would otherwise keep every caller waiting. */
const OPENING_TIMEOUT_MS = 8000;

const connection = createZustandStore<{ readonly opened: Promise<UseStore> | null }>(() => ({ opened: null }));

function connect(): Promise<UseStore> {
  return new Promise<UseStore>((resolve, reject) => {
    const store = createStore('pdptw-lab', 'records');
    setTimeout(() => reject(new Error('It does not answer.')), OPENING_TIMEOUT_MS);
    store('readonly', () => resolve(store)).catch(reject);
  }).catch((error) => {
    connection.setState({ opened: null });
    throw error;
  });
}

function database(): Promise<UseStore> {
  const opened = connection.getState().opened ?? connect();
  connection.setState({ opened });
  return opened;
}

export function isEnvelope(stored: unknown): stored is Envelope {
  const { version, stamp } = (stored ?? {}) as Partial<Envelope>;
  return typeof version === 'number' && typeof stamp === 'string';
}

export const getStored = async (key: string): Promise<unknown> => get(key, await database());

export const deleteStored = async (doomed: string[]): Promise<void> => delMany(doomed, await database());

export async function keysUnder(prefix: string): Promise<string[]> {
  return (await keys(await database())).filter(
    (key): key is string => typeof key === 'string' && key.startsWith(prefix),
  );
}

/** Looks at a key and writes in one transaction, so that no other tab comes between. `undefined` deletes. */
export async function readAndWrite(key: string, decide: (stored: unknown) => Record<string, unknown>): Promise<void> {
  return (await database())('readwrite', (store) => {
    const request = store.get(key);
    return new Promise<void>((resolve, reject) => {
      promisifyRequest(store.transaction).then(() => resolve(), reject);
      request.onsuccess = () => {
        try {
          for (const [target, value] of Object.entries(decide(request.result))) {
            if (value === undefined) store.delete(target);
            else store.put(value, target);
          }
          store.transaction.commit?.();
        } catch (error) {
          reject(error);
          store.transaction.abort();
        }
      };
    });
  });
}
