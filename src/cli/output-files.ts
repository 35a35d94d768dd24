import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../model/input-error';
import { aboutFile, SYSTEM_CAUSES } from './file-errors';

/** Fails now rather than after a long search, and never lets an output replace an input. */
export function assertWritable(path: string, inputs: readonly string[]): void {
  aboutFile(path, () => {
    const existing = existsSync(path) ? statSync(path) : null;
    if (existing?.isDirectory()) throw new InputError(SYSTEM_CAUSES.EISDIR);
    const isSameFile = (input: string) => statSync(input).ino === existing?.ino && statSync(input).dev === existing.dev;
    if (inputs.some(isSameFile)) throw new InputError('This is an input, and would be overwritten.');
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

export function writeText(path: string, text: string): void {
  aboutFile(path, () => writeFileSync(path, text));
}
