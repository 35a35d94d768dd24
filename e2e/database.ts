import { expect } from './lab';

/** Writes `records` into the page's database, and gives all that it then holds. */
export function database(page, records = {}) {
  return page.evaluate(
    (given) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('pdptw-lab');
        opening.onupgradeneeded = () => opening.result.createObjectStore('records');
        opening.onsuccess = () => {
          const store = opening.result.transaction('records', 'readwrite').objectStore('records');
          for (const [key, value] of Object.entries(given)) store.put(value, key);
          const [keys, values] = [store.getAllKeys(), store.getAll()];
          store.transaction.oncomplete = () => {
            opening.result.close();
            resolve(Object.fromEntries(keys.result.map((key, index) => [key, values.result[index]])));
          };
        };
      }),
    records,
  );
}

/** Waits until the work is saved with this seed, and gives its key. */
export async function savedWithSeed(page, wanted) {
  const find = async () =>
    Object.entries(await database(page)).find(([, { data }]) => data?.settings?.seed === wanted)?.[0];
  await expect.poll(find).toBeDefined();
  return find();
}
