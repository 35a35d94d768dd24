// A table that fits the page of a thesis, and needs no package. Headings and long cells wrap, and the type may go down
// to 8 pt. What is still too wide or too tall is set in parts, each with the headings and the names of the rows.
import { linesIn, type Piece, sourceOf, widthOf, wordsOf } from './latex-text';
import { figureColumns, footnotesOf, type Table } from './table';

/** In points: the text of LaTeX's `article` at its narrowest, and half its height. */
const [PAGE_WIDTH, HALF_PAGE] = [345, 265];
/** Smaller type is cut wider, so its em is more than its size. `gap` is the room between two columns. */
const TYPES = [
  { size: 10, em: 10, leading: 12, gap: 8 },
  { size: 9, em: 9.26, leading: 11, gap: 7 },
  { size: 8, em: 8.51, leading: 10, gap: 5 },
];
/** In ems. Text in a narrower column is hard to read. */
const NARROWEST_TEXT = 8;

type Type = (typeof TYPES)[number];
type Words = readonly Piece[][];

/** Its widths are in ems: the `least` that it can do with, and the `most` that it has use for. */
interface Column {
  readonly group: string;
  readonly heading: Words;
  readonly cells: readonly Words[];
  readonly isFigure: boolean;
  readonly least: number;
  readonly content: number;
  readonly most: number;
}

const greatest = (values: readonly number[]) => values.reduce((most, value) => Math.max(most, value), 0);
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const raised = (mark: number): Piece => ({ source: `$^{${mark}}$`, width: 0.5 * String(mark).length });

function columnsOf(table: Table): Column[] {
  const [header, ...rows] = table.cells;
  const { marks } = footnotesOf(table);
  return figureColumns(table.cells).map((isFigure, column) => {
    const heading = wordsOf(header[column]);
    const cells = rows.map((row, index) => [
      ...wordsOf(row[column]),
      ...(column === 0 && marks[index] ? [[raised(marks[index])]] : []),
    ]);
    const content = greatest(cells.map(widthOf));
    const most = Math.max(content, widthOf(heading));
    const longestWord = greatest([heading, ...cells].flat(2).map(({ width }) => width));
    const least = Math.max(
      longestWord,
      Math.min(content, NARROWEST_TEXT),
      Math.min(NARROWEST_TEXT, widthOf(heading) / 3),
    );
    return { group: table.groups?.[column] ?? '', heading, cells, isFigure, least, content, most };
  });
}

const shareHeading = (a: Column, b: Column) => a.group !== '' && a.group === b.group;
/** Words beside words, such as a finding and its evidence, are read together. */
const belongTogether = (a: Column, b: Column) =>
  shareHeading(a, b) || !(a.isFigure || b.isFigure || a.group || b.group);

function groupsOf(columns: readonly Column[], areJoined = shareHeading): Column[][] {
  const groups: Column[][] = [];
  for (const [at, column] of columns.entries()) {
    if (at > 0 && areJoined(columns[at - 1], column)) groups.at(-1)?.push(column);
    else groups.push([column]);
  }
  return groups;
}

const roomFor = (columns: readonly Column[], { em, gap }: Type) => (PAGE_WIDTH - gap * (columns.length - 1)) / em;
const fits = (columns: readonly Column[], type: Type) =>
  sum(columns.map(({ least }) => least)) <= roomFor(columns, type);

/** The columns of each part. The key columns are in all of them. */
function partsOf(columns: readonly Column[], keys: number, type: Type): Column[][] {
  const names = columns.slice(0, keys);
  const parts = [names];
  const blocks = groupsOf(columns.slice(keys), belongTogether).flatMap((group) =>
    fits([...names, ...group], type) ? [group] : group.map((column) => [column]),
  );
  for (const block of blocks) {
    const last = parts[parts.length - 1];
    if (last === names || fits([...last, ...block], type)) parts[parts.length - 1] = [...last, ...block];
    else parts.push([...names, ...block]);
  }
  return parts;
}

/** The largest type that takes no more parts than the smallest. */
function layOut(table: Table) {
  const columns = columnsOf(table);
  const layouts = TYPES.map((type) => ({ type, parts: partsOf(columns, table.keys ?? 1, type) }));
  const smallest = layouts[layouts.length - 1];
  const isSound = ({ type, parts }: typeof smallest) =>
    parts.length === smallest.parts.length && parts.every((part) => fits(part, type));
  return { table, ...(layouts.find(isSound) ?? smallest) };
}

/** With short headings, and with a note in the place of each column of words that are the same in every row. */
function condensed(table: Table): Table {
  const { cells, short = {}, groups, keys = 1 } = table;
  const [header, first, ...rest] = cells;
  const isSaidOnce = figureColumns(cells).map(
    (isFigure, at) => at > 0 && !isFigure && !groups && rest.length > 0 && rest.every((row) => row[at] === first[at]),
  );
  const kept = (row: readonly string[]) => row.filter((_, at) => !isSaidOnce[at]);
  const forms = new Map(Object.entries(short));
  const notes = [
    ...kept(header).flatMap((heading) => (forms.has(heading) ? `${forms.get(heading)}: ${heading}.` : [])),
    ...header.flatMap((heading, at) => (isSaidOnce[at] ? `${heading}, in every row: ${first[at]}.` : [])),
  ];
  return {
    ...table,
    cells: [header.map((heading) => forms.get(heading) ?? heading), ...cells.slice(1)].map(kept),
    keys: kept(header.slice(0, keys)).length,
    notes: [...(notes.length > 0 ? [notes.join(' ')] : []), ...table.notes],
  };
}

/** In ems. Spare room goes to the cells first, and then to the headings, the least needy first. */
function widthsOf(columns: readonly Column[], type: Type): number[] {
  const widths = columns.map(({ least }) => least);
  for (const aim of ['content', 'most'] as const) {
    const wants = columns.map((column, at) => ({ at, want: column[aim] - widths[at] })).filter(({ want }) => want > 0);
    for (const [served, { at, want }] of wants.sort((a, b) => a.want - b.want).entries())
      widths[at] += Math.max(0, Math.min(want, (roomFor(columns, type) - sum(widths)) / (wants.length - served)));
  }
  return widths;
}

function groupLines(columns: readonly Column[]): string[] {
  if (!columns.some(({ group }) => group)) return [];
  const groups = groupsOf(columns);
  const headings = groups.map(({ 0: { group }, length }, index) =>
    group ? `\\multicolumn{${length}}{|c${index === groups.length - 1 ? '@{}' : ''}}{${sourceOf(wordsOf(group))}}` : '',
  );
  return [`${headings.join(' & ')} \\\\`];
}

/** The rows from and to which each tabular runs. A table taller than most of a page is cut into halves of pages. */
function stretchesOf(heights: readonly number[], head: number): [number, number][] {
  const whole = sum(heights);
  if (head + whole <= 1.6 * HALF_PAGE) return [[0, heights.length]];
  const room = Math.max(HALF_PAGE - head, HALF_PAGE / 2);
  const even = whole / Math.ceil(whole / room);
  const starts = [0];
  let used = 0;
  for (const [row, height] of heights.entries()) {
    if (used >= even || (used > 0 && used + height > room)) {
      starts.push(row);
      used = 0;
    }
    used += height;
  }
  return starts.map((start, index) => [start, starts[index + 1] ?? heights.length]);
}

function tabularsOf(columns: readonly Column[], type: Type): string[] {
  const widths = widthsOf(columns, type);
  const heightOf = (row: readonly Words[]) => type.leading * greatest(row.map((cell, at) => linesIn(cell, widths[at])));
  const header = columns.map(({ heading }) => heading);
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
  const stretches = stretchesOf(rows.map(heightOf), heightOf(header) + 2 * type.leading);
  const lineOf = (row: readonly Words[]) => {
    const cells = row.map((words, at) => {
      // Headings of a fixed width keep the columns of several tabulars in line.
      const isBoxed = linesIn(words, widths[at]) > 1 || (row === header && stretches.length > 1);
      if (!isBoxed) return sourceOf(words);
      const side = columns[at].isFigure ? 'raggedleft' : 'raggedright';
      const width = (widths[at] * type.em).toFixed(1);
      return `\\parbox[${row === header ? 'b' : 't'}]{${width}pt}{\\${side}\\strut ${sourceOf(words)}\\strut}`;
    });
    return `${cells.join(' & ')} \\\\`;
  };
  const alignments = groupsOf(columns)
    .map((group) => (group[0].group ? '|' : '') + group.map(({ isFigure }) => (isFigure ? 'r' : 'l')).join(''))
    .join('');
  return stretches.map(([from, to]) =>
    [
      `\\begin{tabular}{@{}${alignments}@{}}`,
      '\\hline',
      ...groupLines(columns),
      lineOf(header),
      '\\hline',
      ...rows.slice(from, to).map(lineOf),
      '\\hline',
      '\\end{tabular}',
    ].join('\n'),
  );
}

export function latexTable(whole: Table): string {
  const [full, brief] = [layOut(whole), layOut(condensed(whole))];
  const { table, type, parts } = brief.parts.length < full.parts.length ? brief : full;
  const notes = [
    ...footnotesOf(table).footnotes.map((text, index) => [[raised(index + 1)], ...wordsOf(text)]),
    ...[...table.notes, ...(table.caveats ?? [])].map(wordsOf),
  ];
  const body = [
    parts.flatMap((columns) => tabularsOf(columns, type)).join('\\par\\medskip\n'),
    '\\par\\nopagebreak\\smallskip\\fontsize{8}{10}\\selectfont',
    ...notes.map((words) => `${sourceOf(words)}\\par`),
  ].join('\n');
  return [
    '% Needs no package.',
    ...(body.includes('{[}U+')
      ? ['% [U+...] is the Unicode number of a character that pdfLaTeX has no font for.']
      : []),
    `\\par\\begingroup\\raggedright\\fontsize{${type.size}}{${type.leading}}\\selectfont\\setlength{\\tabcolsep}{${type.gap / 2}pt}`,
    body,
    '\\endgroup\n',
  ].join('\n');
}
