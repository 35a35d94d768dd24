import { expect, test } from 'vitest';
import { TABLE_WRITERS } from './table-text';

const cells = [
  ['Setting', 'Distance', 'Gap'],
  ['T₀ = 5, δ = 1', '1,013.39', '−0.42%'],
  ['=a|b_c\n<i>', '–', '+3.00%'],
];

test('CSV has numbers that a spreadsheet can add, and no formula', () => {
  expect(TABLE_WRITERS.CSV(cells)).toBe(
    `Setting,Distance,Gap\n"T₀ = 5, δ = 1",1013.39,-0.42%\n"'=a|b_c\n<i>",,3.00%\n`,
  );
});

test('Markdown aligns figures, and keeps names as text', () => {
  expect(TABLE_WRITERS.Markdown(cells).split('\n').slice(1, 4)).toEqual([
    '| --- | --: | --: |',
    '| T₀ = 5, δ = 1 | 1,013.39 | −0.42% |',
    String.raw`| =a\|b\_c \<i\> | – | +3.00% |`,
  ]);
});

test('LaTeX escapes its own marks, and spells out symbols', () => {
  expect(TABLE_WRITERS.LaTeX(cells)).toBe(String.raw`\begin{tabular}{lrr}
\hline
Setting & Distance & Gap \\
\hline
T$_0$ = 5, $\delta$ = 1 & 1,013.39 & $-$0.42\% \\
=a\textbar{}b\_c $<$i$>$ & -- & +3.00\% \\
\hline
\end{tabular}
`);
});

test('notes take a last column of CSV, and stand as text beneath the others', () => {
  const copied = (format) => TABLE_WRITERS[format]([['Run'], ['A'], ['B']], ['ignoring “t_a”']);
  expect(copied('CSV')).toBe('Run,Caveats\nA,ignoring “t_a”\nB,ignoring “t_a”\n');
  expect(copied('Markdown')).toMatch(/\| B \|\n\nignoring “t\\_a”\n$/);
  expect(copied('LaTeX')).toMatch(/\\end\{tabular\}\n\nignoring ``t\\_a''\n$/);
});
