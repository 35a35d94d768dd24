import type { Instance } from '../model/instance';
import { decodeText } from './decode';
import { readLiLim } from './li-lim';
import type { InstanceReading, SolutionReading } from './reading';
import { readRoutes } from './solution';

/** Throws an `InputError` that names the line and the cause. */
export function readInstance(bytes: Uint8Array): InstanceReading {
  return readLiLim(decodeText(bytes));
}

export function readSolution(bytes: Uint8Array, instance: Instance): SolutionReading {
  return readRoutes(decodeText(bytes), instance);
}

/** "lr104" for "data/lr104.txt". */
export function nameOfFile(path: string): string {
  return path.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[a-z]\w*$/i, '');
}
