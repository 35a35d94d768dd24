import { expect, test } from 'vitest';
import { styleFaults } from './style-rules';

test.each([
  ['ui/b/y.css', '.list li { margin: 0.5rem; }', 1],
  ['ui/b/y.css', '@media (width < 40.5rem) { .other, .list { margin: 0; } }', 1],
  ['ui/b/y.css', '.own .list, .own :is(p, li:not(.list)) { margin: 0; }', 0],
  ['ui/a/y.css', '.list { margin: 0; }', 0],
])('a class belongs to one folder: %s with %s', (path, sheet, count) => {
  const sheets = { 'ui/a/x.css': '.list { display: flex; }', [path]: sheet };
  expect(styleFaults(new Map(Object.entries(sheets)))).toHaveLength(count);
});
