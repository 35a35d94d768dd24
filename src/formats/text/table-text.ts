// A table as text to paste into a spreadsheet, a README or a thesis.
import Papa from 'papaparse';
import { latexTable } from './latex-table';
import { FIGURE, figureColumns, footnotesOf, oneLine, type Table } from './table';

/** What a spreadsheet would run as a formula. A signed number is none. */
const FORMULA = /^(?![+-][\d.]+%?$)(\s*[=+\-@]|[\t\r])/;

const headerOf = ({ cells: [header], groups }: Table) =>
  header.map((heading, column) => (groups?.[column] ? `${groups[column]} ${heading}` : heading));

/** What qualifies the table takes last columns, so that every row still has the same fields. The notes stand once. */
function csv(table: Table): string {
  const { cells, notes, caveats = [], remarks = [] } = table;
  const added = Object.entries({
    Caveats: cells.map(() => caveats.join(' | ')),
    Remark: remarks,
    Notes: [notes.join(' ')],
  }).filter(([, column]) => column.some(Boolean));
  const bare = (cell: string) => (FIGURE.test(cell) ? cell.replace(/[,+]/g, '').replace('−', '-') : cell);
  const rows = [
    [...headerOf(table), ...added.map(([heading]) => heading)],
    ...cells.slice(1).map((row, index) => [...row, ...added.map(([, column]) => column[index] ?? '')]),
  ].map((row) => row.map((cell) => (cell === '–' ? '' : bare(cell))));
  return `${Papa.unparse(rows, { escapeFormulae: FORMULA, newline: '\n' })}\n`;
}

function markdown(table: Table): string {
  const { cells, notes, caveats = [] } = table;
  const escaped = (cell: string) => oneLine(cell).replace(/[\\|*_`[\]<>&~$]/g, '\\$&');
  // A paragraph may begin with a user's name, which must not make it a heading or a list.
  const paragraph = (text: string) => escaped(text.trim()).replace(/^(\d+(?=[.)] )|(?=[#+-]))/, '$1\\');
  const { footnotes, marks } = footnotesOf(table);
  const raised = (mark: number) => String(mark).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  const rows = cells
    .slice(1)
    .map(([name, ...rest], row) => [marks[row] ? `${name} ${raised(marks[row])}` : name, ...rest].map(escaped));
  const rule = figureColumns(cells).map((isFigure) => (isFigure ? '--:' : '---'));
  const beneath = [...footnotes.map((text, index) => `${raised(index + 1)} ${text}`), ...notes, ...caveats];
  return [
    ...[headerOf(table).map(escaped), rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`),
    ...beneath.map((text) => `\n${paragraph(text)}\n`),
  ].join('');
}

export const TABLE_WRITERS = { CSV: csv, Markdown: markdown, LaTeX: latexTable };
