import type { Instance } from '../model/instance';
import { decodeHead, decodeText } from './decode';
import { readLiLim } from './li-lim';
import { assertFileSize } from './limits';
import type { InstanceReading, Progress, SolutionReading } from './reading';
import { splitRows } from './rows';
import { readSartoriBuriol } from './sartori-buriol';
import { readSections } from './sections';
import { readRoutes } from './solution';

/** Throws an `InputError` that names the line and the cause. */
export function readInstance(bytes: Uint8Array, { onProgress }: { onProgress?: Progress } = {}): InstanceReading {
  assertFileSize(bytes.length);
  if (/^NODES/im.test(decodeHead(bytes))) return readSartoriBuriol(readSections(bytes, onProgress));
  return readLiLim(splitRows(decodeText(bytes)));
}

export function readSolution(bytes: Uint8Array, instance: Instance): SolutionReading {
  return readRoutes(decodeText(bytes), instance);
}

/** "lr104" for "data/lr104.txt". */
export function nameOfFile(path: string): string {
  return path.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[a-z]\w*$/i, '');
}
