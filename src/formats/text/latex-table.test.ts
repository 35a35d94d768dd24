import { expect, test } from 'vitest';
import { describeWithLatex, typeset } from '../../testing/pdflatex';
import { latexTable } from './latex-table';
import { sourceOf, wordsOf } from './latex-text';

const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const tableOf = (header, rows, rowOf) => ({
  cells: [header, ...range(rows).map(rowOf)],
  notes: ['Routes, on α_1. Best so far: 10 vehicles, distance 828.94.'],
});

test.each([
  ['T₀ = 5, δ ≤ −1', String.raw`T$_0$ = 5, $\delta$ $\leq$ $-$1`],
  ['=a|b_c\n<i>', String.raw`=a\textbar{}b\_c $<$i$>$`],
  ['Łódź, Nîmes', String.raw`\L{}\'{o}d\'{z}, N\^{\i}mes`],
  ['Zu\u0308rich \u202Ea--b', String.raw`Z\"{u}rich a-{}-b`],
  ['東 ❤️', '{[}U+6771] {[}U+2764]'],
  [String.raw`\input x`, String.raw`\textbackslash{}input x`],
])('%j is spelled for pdfLaTeX', (text, source) => {
  expect(sourceOf(wordsOf(text))).toBe(source);
});

test('a table in parts has every cell, and the name of its row in each part', () => {
  const header = ['Row', ...range(20).map((column) => `h${column}`)];
  const table = tableOf(header, 60, (row) => [`r${row}`, ...range(20).map((column) => `${row}00.${column}`)]);
  const lines = latexTable(table).match(/^r\d.*(?= \\\\$)/gm);
  const rejoined = range(60).map((row) => [
    `r${row}`,
    ...lines.filter((line) => line.startsWith(`r${row} `)).flatMap((line) => line.split(' & ').slice(1)),
  ]);
  expect(lines.length).toBeGreaterThan(60);
  expect(rejoined).toEqual(table.cells.slice(1));
});

const NAME = 'Großmarkt São João, ΔT₀ 東京 #4 & Söhne, by the old gate';
const ROUTES = 'Route;Stops;Distance, km;Duration, min;Waiting, min;Peak load;Least slack;Driven empty';
const REQUESTS = 'Request;Route;Ride time, min;Direct time, min;Detour, km;Cost, km';
const STOPS = 'Stop;Window;Arrives;Waits, min;Slack, min;Load /12,000';
const figures = (count) => Array(count).fill('−12,345.67');
/** ASCII, Latin, accents, Greek, Cyrillic, punctuation, indices, currencies, arrows, operators, and some of the rest. */
const CHARACTERS = [range(0x500), range(0x100, 0x1e00), range(0x300, 0x2000), [0x6771, 0xac00, 0xfb03, 0xff04, 0x1f69a]]
  .flat()
  .map((code) => String.fromCodePoint(code));

describeWithLatex('pdflatex', () => {
  test.each([
    ['routes', tableOf(ROUTES.split(';'), 100, (row) => [`${row}`, '24', ...figures(6)])],
    ['requests', tableOf(REQUESTS.split(';'), 56, (row) => [`${row}→${row + 500} ${NAME}`, '7', ...figures(4)])],
    ['stops', tableOf(STOPS.split(';'), 12, (row) => [`${row} ${NAME}`, '08:00–17:30', '09:15', ...figures(3)])],
    ['differences', tableOf(['', NAME, 'W'.repeat(90), 'Difference'], 4, () => ['Distance TC', ...figures(3)])],
    [
      'pins',
      tableOf(['Run', ...'ABCDEFGHIJKL'], 14, (row) => ['Against the best', ...Array(12).fill(row ? '1' : NAME)]),
    ],
    ['no rows', tableOf(ROUTES.split(';'), 0, () => [])],
    [
      'any character',
      tableOf(['*Name', '[Again]'], CHARACTERS.length, (row) => [CHARACTERS[row].repeat(30), `!${CHARACTERS[row]}`]),
    ],
  ])('sets a table of %s within the page', { timeout: 60_000 }, (_, table) => {
    const source = latexTable(table);
    expect(source).toMatch(/^% Needs no package\.\n[\n -~]*$/);
    const { status, complaints, widths, heights } = typeset(source, '12pt');
    expect([status, complaints]).toEqual([0, []]);
    expect(widths.length).toBeGreaterThan(0);
    expect(Math.max(...widths)).toBeLessThanOrEqual(345.5);
    expect(Math.max(...heights)).toBeLessThan(450);
  });
});
