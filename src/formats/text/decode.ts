import { InputError, messageOf } from '../../model/input-error';
import { assertFileSize, LONGEST_LINE, MOST_LINES, refuseLongLine, refuseManyLines } from '../common/limits';

export const HEAD_BYTES = 16_384;
const PROBED_BYTES = 4 * 2 ** 20;
/** As many as a spreadsheet may leave below its cells. */
const MOST_BLANK_LINES = 2 ** 20;

export interface Line {
  readonly line: number;
  readonly content: string;
}

/** Bytes to text, in whichever of the usual encodings they were saved. */
export function decodeText(bytes: Uint8Array): string {
  assertFileSize(bytes.length);
  const text = decode(bytes);
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (text.includes('\0')) throw new InputError('This is not a text file.');
  return text;
}

/** For a file with a row per stop. One with too many rows shows it early, and is then not decoded in full. */
export function decodeRows(bytes: Uint8Array): string {
  splitLines(decode(bytes.subarray(0, PROBED_BYTES)));
  return decodeText(bytes);
}

/** Without a byte-order mark, UTF-16 still shows in the zero half of its first character. */
function utf16Decoder([first, second]: Uint8Array): TextDecoder | null {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return new TextDecoder('utf-16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return new TextDecoder('utf-16be');
  return null;
}

/** The same text with one byte to a digit, so that it can be scanned without being decoded. */
export function narrowBytes(bytes: Uint8Array): Uint8Array {
  const decoder = utf16Decoder(bytes);
  return decoder ? new TextEncoder().encode(decoder.decode(bytes)) : bytes;
}

/** The start of a file, which is enough to tell its format. */
export function decodeHead(bytes: Uint8Array): string {
  return decode(bytes.subarray(0, HEAD_BYTES)).replace(/^\u00ef\u00bb\u00bf/, '');
}

export function asUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

export function decode(bytes: Uint8Array): string {
  return utf16Decoder(bytes)?.decode(bytes) ?? asUtf8(bytes) ?? asWindows1252(bytes);
}

/** The bytes 0x80 to 0x9f, which Node 20 decodes as the control characters of Latin-1. */
const WINDOWS_1252_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function asWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_1252_SIGNS[sign.charCodeAt(0) - 0x80]);
}

/** True when `decode` can only guess the code page. */
export const isLegacyText = (bytes: Uint8Array): boolean => !utf16Decoder(bytes) && asUtf8(bytes) === null;

/** The lines that are not blank. Too many, or too long a one, is refused before the rest is looked at. */
export function splitLines(text: string, longest = LONGEST_LINE, most = MOST_LINES): Line[] {
  const lines: Line[] = [];
  const ending = /\r\n|[\r\n]|$/g;
  for (let start = 0, line = 1; start < text.length; line++) {
    ending.lastIndex = start;
    const end = ending.exec(text)?.index ?? text.length;
    if (end - start > longest) refuseLongLine(line);
    if (line > MOST_BLANK_LINES + MOST_LINES) refuseManyLines();
    const content = text.slice(start, end);
    if (/[^\s,;"]/.test(content) && lines.push({ line, content }) > most) refuseManyLines(most);
    start = Math.max(ending.lastIndex, end + 1);
  }
  return lines;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The JSON is damaged: ${messageOf(error).replace(/\s+/g, ' ')}.`);
  }
}
