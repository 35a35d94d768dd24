// Two hashes of an instance. Both take in every field that they do not know, so a new field cannot be missed.
// A field that is absent adds nothing, which keeps the hashes in the catalogue and in users' storage valid.

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { NamedInstance } from '../model/instance';
import { DEPOT, type Instance } from '../model/instance';
import { withoutOtherColumns } from '../model/leave-out';
import { hasFixedMatrices } from '../model/travel';

/** In the order of their names, so that it does not matter which reader made the object. */
function spellOut(fields: object): string[] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map((field) => JSON.stringify(field))
    .sort();
}

/**
 * Recognises a benchmark however its file was saved: the first 96 bits of a SHA-256 over the capacity and the stops'
 * figures. Ids count from the depot's. It leaves out what copies differ in, which `instanceIdOf` adds.
 */
export function fingerprintOf(instance: Instance): string {
  const { caveats: _v, otherColumns: _o, ...problem } = instance;
  const { capacity, stops, fleet: _f, speed: _s, coordinates: _c, clock: _k, matrices: _m, ...others } = problem;
  const rows = stops.map(({ name: _name, order: _order, otherCells: _cells, ...stop }) => {
    const { id, kind, partner, x, y, demand, early, late, service, ...rest } = stop;
    return [id - stops[DEPOT].id, kind, partner, x, y, demand, early, late, service, ...spellOut(rest)].join(' ');
  });
  return bytesToHex(sha256(utf8ToBytes([capacity, ...rows, ...spellOut(others)].join('\n')))).slice(0, 24);
}

/** FNV-1a with a shift that carries high bits down: SHA-256 would take seconds over a large matrix. */
function mix(hash: number, words: Uint8Array | Uint32Array): number {
  for (let index = 0; index < words.length; index++) {
    hash = Math.imul(hash ^ words[index], 16_777_619);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/**
 * The same only for the same instance under the same name. Saved work is filed under it.
 * The labels of orders do not count, as tables were filed without them.
 */
export function instanceIdOf({ name, instance }: NamedInstance): string {
  const { stops, fleet, speed, coordinates, clock, matrices, caveats, otherColumns } = instance;
  const names = stops.map((stop) => [stop.id, stop.name, ...(stop.otherCells ?? [])]);
  const notes = spellOut({ ...caveats, otherColumns });
  const rest = JSON.stringify([name, fleet, speed, coordinates, clock, names, ...notes]);
  const { distance, time, ...others } = (hasFixedMatrices(instance) && matrices) || {};
  const fixed = [...new Set([distance, time, ...Object.values<Float64Array>(others)])];
  const words = fixed.flatMap((cells) =>
    cells ? new Uint32Array(cells.buffer, cells.byteOffset, 2 * cells.length) : [],
  );
  return `${fingerprintOf(instance)}-${[utf8ToBytes(rest), ...words].reduce(mix, 2_166_136_261).toString(36)}`;
}

/** The id that it has once it has been through a link or a lesson. */
export const sharedIdOf = ({ name, instance }: NamedInstance): string =>
  instanceIdOf({ name, instance: withoutOtherColumns(instance) });

/** The same for all copies that any solution fits alike, whatever notes on their file they carry. */
export const bareIdOf = ({ name, instance }: NamedInstance): string =>
  sharedIdOf({ name, instance: { ...instance, caveats: undefined } });
