import { InputError } from '../../model/input-error';
import { plain } from '../../model/wording';
import { LONGEST_LINE, refuseLongLine } from '../common/limits';
import type { Progress } from '../common/reading';
import { decode, type Line, narrowBytes } from './decode';
import { isNumber } from './rows';

const [LF, CR, SPACE, QUOTE, HASH, COMMA, POINT, ZERO, SEMICOLON] = [...'\n\r "#,.0;'].map((sign) =>
  sign.charCodeAt(0),
);
const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9;
const isGap = (byte: number) => byte <= SPACE || byte === COMMA || byte === SEMICOLON || byte === QUOTE;
/** Whole numbers and powers of ten of this many digits are exact, so their quotient is rounded rightly. */
const EXACT_DIGITS = 15;
const CELLS_PER_REPORT = 2 ** 18;

/** Walks through a file's bytes, so that a matrix of millions of cells never becomes strings. */
export class Scanner {
  private readonly bytes: Uint8Array;
  private at = 0;
  private line = 1;

  constructor(bytes: Uint8Array) {
    this.bytes = narrowBytes(bytes);
  }

  /** The next line that holds more than separators; null at the end of the file. */
  nextLine(): Line | null {
    const { bytes } = this;
    const start = this.skipGaps();
    if (this.at >= bytes.length) return null;
    while (this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR) {
      if (++this.at - start > LONGEST_LINE) refuseLongLine(this.line);
    }
    return { line: this.line, content: decode(bytes.subarray(start, this.at)) };
  }

  /** Reads `count` numbers, however they are spread over lines. */
  matrix(count: number, onProgress?: Progress): Float64Array {
    const { bytes } = this;
    const values = new Float64Array(Math.min(count, bytes.length - this.at));
    this.skipGaps();
    const point = this.hasDecimalCommas() ? COMMA : POINT;
    for (let cell = 0; cell < count; cell++) {
      if (cell % CELLS_PER_REPORT === 0) onProgress?.(this.at / bytes.length);
      this.skipGaps();
      while (bytes[this.at] === HASH) {
        this.nextLine();
        this.skipGaps();
      }
      const start = this.at;
      let at = start;
      let value = 0;
      let scale = 1;
      while (isDigit(bytes[at])) value = value * 10 + bytes[at++] - ZERO;
      if (bytes[at] === point && isDigit(bytes[at + 1])) {
        for (at++; isDigit(bytes[at]); scale *= 10) value = value * 10 + bytes[at++] - ZERO;
      }
      this.at = at;
      const isPlain = at > start && at - start <= EXACT_DIGITS && (at === bytes.length || isGap(bytes[at]));
      values[cell] = isPlain ? value / scale : this.unusualCell(start, cell, count);
    }
    return values;
  }

  private unusualCell(start: number, cell: number, count: number): number {
    const { bytes } = this;
    while (this.at < bytes.length && !isGap(bytes[this.at]) && this.at - start < 100) this.at++;
    let word = '';
    for (let at = start; at < this.at; at++) word += String.fromCharCode(bytes[at]);
    const value = isNumber(word) ? Number(word.replace(',', '.')) : NaN;
    if (Number.isFinite(value)) return value;
    if (/^(|eof|\w+_section:?)$/i.test(word))
      throw new InputError(`the matrix is cut off after ${plain(cell)} of its ${plain(count)} values.`, this.line);
    const shown = decode(bytes.subarray(start, this.at)).slice(0, 40);
    throw new InputError(`the matrix should hold numbers, but has “${shown}”.`, this.line);
  }

  /** A comma between digits is a decimal one if it is quoted, or if something else parts the cells. */
  private hasDecimalCommas(): boolean {
    const sample = decode(this.bytes.subarray(this.at, this.at + 4096));
    return /\d,\d/.test(sample) && /\d"?[ \t;]+"?\d|"\d+,\d+"/.test(sample);
  }

  /** Returns where the line that it stops in begins. */
  private skipGaps(): number {
    const { bytes } = this;
    let { at } = this;
    let lineStart = at;
    for (; at < bytes.length && isGap(bytes[at]); at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) {
        this.line++;
        lineStart = at + 1;
      }
    }
    this.at = at;
    return lineStart;
  }
}
