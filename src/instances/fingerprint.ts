import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { DEPOT, type Instance } from '../model/instance';

/**
 * The first 96 bits of a SHA-256 over the capacity and the stops' figures, and so the same however a
 * file was saved. Ids count from the depot's. Names, the fleet and matrices are left out.
 */
export function fingerprintOf({ capacity, stops }: Instance): string {
  const rows = stops.map(({ id, kind, partner, x, y, demand, early, late, service }) =>
    [id - stops[DEPOT].id, kind, partner, x, y, demand, early, late, service].join(' '),
  );
  return bytesToHex(sha256(utf8ToBytes([capacity, ...rows].join('\n')))).slice(0, 24);
}
