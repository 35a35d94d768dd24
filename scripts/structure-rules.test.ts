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
])('a ring of folders that is closed by %s is refused', (_, source) => {
  expect(faultsIn({ 'ui/a/x.ts': '', 'ui/a/deep/w.ts': "import '../../b/y';", 'ui/b/y.ts': source })).toContain('ring');
});

test('a folder and its subfolder may not import each other', () => {
  expect(faultsIn({ 'solver/x.ts': "import './lns';", 'solver/lns/index.ts': "import '../y';" })).toContain('ring');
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
