/** The first row is the header. Cells are as a reader sees them: "1,013.39", "−0.42%". */
export type Cells = readonly (readonly string[])[];

/** A table with all that qualifies it. */
export interface Table {
  readonly cells: Cells;
  /** What it is of, and what a reader must know before quoting it. */
  readonly notes: readonly string[];
  /** What no verdict on its instances covers. */
  readonly caveats?: readonly string[];
  /** By row below the header: what holds for that row alone, or nothing. */
  readonly remarks?: readonly string[];
  /** By column: the heading that it shares with its neighbours, or nothing. */
  readonly groups?: readonly string[];
  /** How many columns it takes to name a row, if more than the first. */
  readonly keys?: number;
  /** Short forms of headings, for a narrow page. */
  readonly short?: Readonly<Record<string, string>>;
}

export const FIGURE = /^[+−-]?\d{1,3}(,?\d{3})*(\.\d+)?%?$/;

export const oneLine = (cell: string): string => cell.replace(/\s+/g, ' ');

/** Whether each column holds figures, which are aligned to the right. */
export function figureColumns([header, ...rows]: Cells): boolean[] {
  const isFigure = (cell: string) => FIGURE.test(cell) || /^(–?|equal|[+−][\d.]+ vehicles?)$/.test(cell);
  return header.map((_, column) => column > 0 && rows.every((row) => isFigure(row[column])));
}

/** The remarks as footnotes, numbered from 1. `marks` is by row, and 0 where there is none. */
export function footnotesOf({ remarks = [] }: Pick<Table, 'remarks'>) {
  const footnotes = [...new Set(remarks.filter(Boolean))];
  return { footnotes, marks: remarks.map((remark) => footnotes.indexOf(remark) + 1) };
}
