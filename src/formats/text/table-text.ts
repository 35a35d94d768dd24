// A table as text to paste into a spreadsheet, a README or a thesis.
import Papa from 'papaparse';

/** The first row is the header. Cells are as a reader sees them: "1,013.39", "−0.42%". */
export type Cells = readonly (readonly string[])[];

const FIGURE = /^[+−-]?\d{1,3}(,?\d{3})*(\.\d+)?%?$/;
/** What a spreadsheet would run as a formula. A signed number is none. */
const FORMULA = /^(?![+-][\d.]+%?$)(\s*[=+\-@]|[\t\r])/;

const oneLine = (cell: string) => cell.replace(/\s+/g, ' ');

/** Whether each column holds figures, which are aligned to the right. */
function figureColumns([header, ...rows]: Cells): boolean[] {
  return header.map(
    (_, column) => column > 0 && rows.every((row) => FIGURE.test(row[column]) || /^–?$/.test(row[column])),
  );
}

/** Notes take a last column, so that every row still has the same fields. */
function csv(table: Cells, notes: readonly string[] = []): string {
  const cells = notes.length > 0 ? table.map((row, index) => [...row, index ? notes.join(' | ') : 'Caveats']) : table;
  const bare = (cell: string) => (FIGURE.test(cell) ? cell.replace(/[,+]/g, '').replace('−', '-') : cell);
  const rows = cells.map((row) => row.map((cell) => (cell === '–' ? '' : bare(cell))));
  return `${Papa.unparse(rows, { escapeFormulae: FORMULA, newline: '\n' })}\n`;
}

const paragraphs = (texts: readonly string[]) => texts.map((text) => `\n${text}\n`).join('');

function markdown(cells: Cells, notes: readonly string[] = []): string {
  const escaped = (cell: string) => oneLine(cell).replace(/[\\|*_`[\]<>&~$]/g, '\\$&');
  const [header, ...rows] = cells.map((row) => row.map(escaped));
  const rule = figureColumns(cells).map((isFigure) => (isFigure ? '--:' : '---'));
  return [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('') + paragraphs(notes.map(escaped));
}

/** What pdfLaTeX would refuse or misread. */
const LATEX: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'&%$#_{}'].map((mark) => [mark, `\\${mark}`])),
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '|': '\\textbar{}',
  '<': '$<$',
  '>': '$>$',
  '[': '{[}',
  '*': '{*}',
  '−': '$-$',
  '–': '--',
  '“': '``',
  '”': "''",
  '×': '$\\times$',
  '→': '$\\to$',
  '≥': '$\\geq$',
  '≤': '$\\leq$',
  '₀': '$_0$',
  '₁': '$_1$',
  δ: '$\\delta$',
  φ: '$\\varphi$',
  β: '$\\beta$',
};

/** A plain `tabular`, which needs no package. */
function latex(cells: Cells, notes: readonly string[] = []): string {
  const escaped = (cell: string) => [...oneLine(cell)].map((mark) => LATEX[mark] ?? mark).join('');
  const [header, ...rows] = cells.map((row) => `${row.map(escaped).join(' & ')} \\\\`);
  const columns = figureColumns(cells).map((isFigure) => (isFigure ? 'r' : 'l'));
  return [
    `\\begin{tabular}{${columns.join('')}}`,
    '\\hline',
    header,
    '\\hline',
    ...rows,
    '\\hline',
    `\\end{tabular}\n${paragraphs(notes.map(escaped))}`,
  ].join('\n');
}

export const TABLE_WRITERS = { CSV: csv, Markdown: markdown, LaTeX: latex };
