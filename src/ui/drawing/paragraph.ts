import { paintText, type Sheet, type Spot, widthOf } from './sheet';

/** Breaks a text into lines, in the font that is set. What does not fit into `most` lines ends in "…". */
export function wrapText(sheet: Pick<Sheet, 'context'>, text: string, width: number, most = Infinity): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && (lines.length === most || widthOf(sheet, longer) <= width))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => {
    let kept = line;
    for (let length = line.length - 1; length > 0 && widthOf(sheet, kept) > width; length--)
      kept = `${line.slice(0, length).trimEnd()}…`;
    return kept;
  });
}

/** `y` is the middle of the first line. */
export function paintLines(sheet: Sheet, lines: readonly string[], [x, y]: Spot, pitch: number, colour: string): void {
  for (const [index, line] of lines.entries()) paintText(sheet, line, [x, y + index * pitch], colour);
}
