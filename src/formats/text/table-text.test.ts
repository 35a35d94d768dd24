import { expect, test } from 'vitest';
import { TABLE_WRITERS } from './table-text';

const cells = [
  ['Setting', 'Distance', 'Gap'],
  ['T₀ = 5, δ = 1', '1,013.39', '−0.42%'],
  ['=a|b_c\n<i>', '–', '+3.00%'],
];

test('CSV has numbers that a spreadsheet can add, and no formula', () => {
  expect(TABLE_WRITERS.CSV({ cells, notes: [] })).toBe(
    `Setting,Distance,Gap\n"T₀ = 5, δ = 1",1013.39,-0.42%\n"'=a|b_c\n<i>",,3.00%\n`,
  );
});

test('Markdown aligns figures, and keeps names as text', () => {
  expect(TABLE_WRITERS.Markdown({ cells, notes: [] }).split('\n').slice(1, 4)).toEqual([
    '| --- | --: | --: |',
    '| T₀ = 5, δ = 1 | 1,013.39 | −0.42% |',
    String.raw`| =a\|b\_c \<i\> | – | +3.00% |`,
  ]);
});

test('LaTeX keeps a small table as one plain tabular', () => {
  expect(TABLE_WRITERS.LaTeX({ cells, notes: [] })).toContain(String.raw`\begin{tabular}{@{}lrr@{}}
\hline
Setting & Distance & Gap \\
\hline
T$_0$ = 5, $\delta$ = 1 & 1,013.39 & $-$0.42\% \\
=a\textbar{}b\_c $<$i$>$ & -- & +3.00\% \\
\hline
\end{tabular}
`);
});

test('what qualifies a table takes last columns of CSV, and stands as text beneath the others', () => {
  const table = { cells: [['Run'], ['A'], ['B']], caveats: ['ignoring “t_a”'], remarks: ['', 'Late'], notes: ['# 1'] };
  expect(TABLE_WRITERS.CSV(table)).toBe('Run,Caveats,Remark,Notes\nA,ignoring “t_a”,,# 1\nB,ignoring “t_a”,Late,\n');
  expect(TABLE_WRITERS.Markdown(table)).toMatch(/\| B ¹ \|\n\n¹ Late\n\n\\# 1\n\nignoring “t\\_a”\n$/);
  expect(TABLE_WRITERS.LaTeX(table)).toMatch(/\\end\{tabular\}.*\$\^\{1\}\$ Late.*\\# 1.*ignoring ``t\\_a''/s);
});
