import Papa from 'papaparse';

/** The first row's keys are the header. Text that a spreadsheet would run as a formula stays text. */
export function writeCsv(rows: readonly object[]): string {
  return `${Papa.unparse([...rows], { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, newline: '\n' })}\n`;
}
