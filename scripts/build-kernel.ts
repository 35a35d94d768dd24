// Run it after a change in assembly/ or in the layout that it imports.
import { writeFileSync } from 'node:fs';
import { compileKernel } from './compile-kernel.ts';

writeFileSync(
  'src/solver/lns/compiled/binary.ts',
  `// Written by \`npm run kernel\` from the AssemblyScript in assembly/.\nexport const BINARY =\n  '${await compileKernel()}';\n`,
);
