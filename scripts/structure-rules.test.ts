import { expect, test } from 'vitest';
import { structureFaults } from './structure-rules';

const faultsIn = (files) => structureFaults(new Map(Object.entries(files))).join('\n');

test('imports that point down are allowed', () => {
  expect(faultsIn({ 'ui/a/x.ts': "import '../b/y'; import '../../model/z';", 'ui/b/y.ts': '', 'model/z.ts': '' })).toBe(
    '',
  );
});

test.each([
  ['a type import', "import type { X } from '../a/x';"],
  ['a dynamic import', "export const load = () => import('../a/x');"],
  ['a re-export', "export { x } from '../a/x';"],
  ['a style sheet', "import '../a/look.css';"],
])('a circle of folders that is closed by %s is refused', (_, source) => {
  expect(faultsIn({ 'ui/a/x.ts': '', 'ui/a/deep/w.ts': "import '../../b/y';", 'ui/b/y.ts': source })).toContain(
    'Folders import each other',
  );
});

test.each([
  ['an import', "import { x } from './x';"],
  ['a type import', "import type { X } from './x';"],
  ['a dynamic import', "export const load = () => import('./x');"],
  ['a re-export', "export * from './x';"],
])('a circle of files that is closed by %s is refused, with its way', (_, source) => {
  const files = {
    'run/w.ts': "import './x';",
    'run/x.tsx': "import './y';",
    'run/y.ts': "import './z';",
    'run/z.ts': source,
  };
  expect(faultsIn(files).split('\n  ')).toEqual([
    'Files import each other in a circle:',
    'run/x.tsx imports run/y.ts',
    'run/y.ts imports run/z.ts',
    'run/z.ts imports run/x.tsx',
  ]);
});

test('two ways to one file are no circle', () => {
  expect(faultsIn({ 'run/x.ts': "import './y'; import './z';", 'run/y.ts': "import './z';", 'run/z.ts': '' })).toBe('');
});

test('a folder and its subfolder may not import each other', () => {
  expect(faultsIn({ 'solver/x.ts': "import './lns';", 'solver/lns/index.ts': "import '../y';" })).toContain(
    'Folders import each other',
  );
});

test.each([
  [{ 'model/x.ts': "import '../run/y';" }, 'point down'],
  [{ 'ui/x.ts': "import '../cli/y';" }, 'point down'],
  [{ 'features/editor/x.ts': "import '../share/y';" }, 'no feature'],
  [{ 'session/x.ts': 'store.subscribe(listener);' }, 'does something'],
  [{ 'session/x.ts': 'const stop = store.subscribe(() => {});' }, 'does something'],
  [{ 'session/x.ts': 'let count = 0;' }, 'hidden state'],
])('%j is refused', (files, cause) => {
  expect(faultsIn(files)).toContain(cause);
});
