// Sets a snippet with the real pdfLaTeX, in a document that loads no package.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe } from 'vitest';

export const describeWithLatex = describe.skipIf(spawnSync('pdflatex', ['--version']).status !== 0);

/** Each tabular goes through a box, whose size is logged. */
const PREAMBLE = String.raw`\setlength{\textwidth}{360pt}\newsavebox{\measured}
\newenvironment{measure}{\begin{lrbox}{\measured}}{\end{lrbox}%
\typeout{SIZE \the\wd\measured\space\the\dimexpr\ht\measured+\dp\measured\relax}\usebox{\measured}}`;

/** The width and height of every tabular in points, and all that LaTeX complained of. */
export function typeset(snippet: string, size = '11pt') {
  const folder = mkdtempSync(join(tmpdir(), 'pdptw-latex-'));
  const body = snippet.replace(/\\begin\{tabular\}.*?\\end\{tabular\}/gs, '\\begin{measure}$&\\end{measure}');
  writeFileSync(
    join(folder, 'table.tex'),
    `\\documentclass[${size}]{article}${PREAMBLE}\n\\tracinglostchars=2\n\\begin{document}\n${body}\\end{document}\n`,
  );
  const flags = ['-interaction=nonstopmode', '-no-shell-escape', '-draftmode', 'table.tex'];
  const { stdout, status } = spawnSync('pdflatex', flags, { cwd: folder, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  const sizes = [...stdout.matchAll(/SIZE ([\d.]+)pt ([\d.]+)pt/g)];
  return {
    status,
    complaints: stdout.match(/^(!|Overfull|Missing character|.*Warning).*/gm) ?? [],
    widths: sizes.map(([, width]) => Number(width)),
    heights: sizes.map(([, , height]) => Number(height)),
  };
}
