// The kernel: AssemblyScript, which `npm run kernel` compiles into `src/solver/lns/compiled/binary.ts`.
export { describe } from './problem';
export { begin, scan } from './scan';
export { copyWith, copyWithout, serve } from './tours';
