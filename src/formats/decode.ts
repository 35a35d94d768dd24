import { InputError } from '../model/input-error';
import { assertFileSize } from './limits';

/** Bytes to text, in whichever of the usual encodings they were saved. */
export function decodeText(bytes: Uint8Array): string {
  assertFileSize(bytes.length);
  const text = decode(bytes);
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (text.includes('\0')) throw new InputError('This is not a text file.');
  return text;
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 still shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\r\n]/);
}
