// Where saved work lives: `instance/HASH` once, and beside it `work/HASH`, with `~ID` added for a second version.
import { fingerprintOf } from '../../instances/fingerprint';
import type { Instance } from '../../model/instance';
import { hasFixedMatrices } from '../../model/travel';
import {
  parseDraft,
  parseSoundInstance,
  parseWork,
  SAVED_VERSION,
  type SavedDraft,
  type Work,
} from '../../run/saved-work';
import { deleteRecords, listKeys, type RecordSpec, readRecord } from './records';

const hashOf = (id: string) => id.split('~')[0];

export const instanceRecord = (id: string): RecordSpec<Instance> => ({
  key: `instance/${hashOf(id)}`,
  version: SAVED_VERSION,
  label: 'A saved instance',
  parse: parseSoundInstance,
  onConflict: 'replace',
});

export const workRecord = (id: string): RecordSpec<Work> => ({
  key: `work/${id}`,
  version: SAVED_VERSION,
  label: 'Your saved work',
  parse: parseWork,
  onConflict: 'refuse',
});

export const draftRecord = (id: string): RecordSpec<SavedDraft> => ({
  key: `draft/${id}`,
  version: SAVED_VERSION,
  label: 'A draft',
  parse: parseDraft,
});

/** The id of the work that was last on screen in any tab. */
export const lastRecord: RecordSpec<string> = {
  key: 'last',
  version: 1,
  label: 'The last instance',
  isCache: true,
  parse: String,
};

/** FNV-1a with a shift that carries high bits down: SHA-256 would take seconds over a large matrix. */
function mix(hash: number, words: Uint8Array | Uint32Array): number {
  for (let index = 0; index < words.length; index++) {
    hash = Math.imul(hash ^ words[index], 16_777_619);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** The same instance under the same name is saved once, however often it is opened. */
export function idOf(name: string, instance: Instance): string {
  const { stops, fleet, speed, coordinates, clock, matrices } = instance;
  const rest = JSON.stringify([name, fleet, speed, coordinates, clock, stops.map((stop) => [stop.id, stop.name])]);
  const fixed = hasFixedMatrices(instance) ? [...new Set([matrices?.distance, matrices?.time])] : [];
  const words = fixed.flatMap((cells) =>
    cells ? new Uint32Array(cells.buffer, cells.byteOffset, 2 * cells.length) : [],
  );
  return `${fingerprintOf(instance)}-${[new TextEncoder().encode(rest), ...words].reduce(mix, 2_166_136_261).toString(36)}`;
}

async function listAll<T extends { savedAt: number }>(
  recordOf: (id: string) => RecordSpec<T>,
): Promise<(T & { id: string })[]> {
  const prefix = recordOf('').key;
  const found = [];
  for (const key of await listKeys(prefix)) {
    const id = key.slice(prefix.length);
    const value = await readRecord(recordOf(id), { toChange: false });
    if (value) found.push({ ...value, id });
  }
  return found.sort((a, b) => b.savedAt - a.savedAt);
}

/** Newest first. */
export const listWork = () => listAll(workRecord);
export const listDrafts = () => listAll(draftRecord);

export async function deleteWork(id: string): Promise<void> {
  const { key } = workRecord(id);
  const isShared = (await listKeys(workRecord(hashOf(id)).key)).some((other) => other !== key);
  await deleteRecords(key, ...(isShared ? [] : [instanceRecord(id).key]));
}
