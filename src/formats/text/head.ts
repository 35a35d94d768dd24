// The start of a file, prepared once so that each format can say quickly whether the file is its own.

import type { Line } from './decode';
import { decodeHead, splitLines } from './decode';
import type { Row } from './rows';
import { isText, rowsOf } from './rows';

const ROWS_LOOKED_AT = 60;
/** That of Li & Lim's rows, whose reader explains a file that ends after its first line. */
const WIDTH_WITHOUT_ROWS = 9;

export interface FileHead {
  readonly text: string;
  readonly isJson: boolean;
  /** Empty for JSON, whose lines mean nothing. */
  readonly lines: readonly Line[];
  /** The first rows that hold numbers. */
  readonly figures: readonly Row[];
  /** How many cells the first of those rows has, and the median of the others. */
  readonly firstRowWidth: number;
  readonly usualWidth: number;
  hasLine(pattern: RegExp): boolean;
}

/** From sure to unsure: the file has a keyword of the format, its rows have the right shape, or they come close. */
export const CERTAINTIES = ['marked', 'shaped', 'guessed'] as const;

export interface Recognisable {
  /** Null if the file is not in this format. It never throws: the reader names what is wrong. */
  recognise(head: FileHead): (typeof CERTAINTIES)[number] | null;
}

export function headOf(bytes: Uint8Array): FileHead {
  const text = decodeHead(bytes);
  const isJson = /^\s*(\{|\[\s*[{[])/.test(text);
  const lines = isJson ? [] : splitLines(text);
  const figures = rowsOf(lines.slice(0, ROWS_LOOKED_AT)).filter((row) => !isText(row));
  const [firstRowWidth = 0, ...widths] = figures.map(({ cells }) => cells.length);
  return {
    text,
    isJson,
    lines,
    figures,
    firstRowWidth,
    usualWidth: widths.sort((a, b) => a - b)[widths.length >> 1] ?? WIDTH_WITHOUT_ROWS,
    hasLine: (pattern) => lines.some(({ content }) => pattern.test(content)),
  };
}

/** The format that is surest of the file. A tie goes to the earlier one. */
export function bestMatch<Format extends Recognisable>(formats: readonly Format[], head: FileHead): Format | undefined {
  let best: { format: Format; rank: number } | undefined;
  for (const format of formats) {
    const certainty = format.recognise(head);
    const rank = certainty ? CERTAINTIES.indexOf(certainty) : Infinity;
    if (rank === 0) return format;
    if (rank < (best?.rank ?? Infinity)) best = { format, rank };
  }
  return best?.format;
}
