import { expect, test } from 'vitest';
import { BINARY } from '../src/solver/lns/compiled/binary.ts';
import { compileKernel } from './compile-kernel.ts';

test('the kernel in the source is what its AssemblyScript compiles to; if not, run `npm run kernel`', async () => {
  expect(await compileKernel()).toBe(BINARY);
});
