import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const ENTRY = 'assembly/index.ts';
const OPTIONS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert'];
/** In instructions. Engines do not inline WebAssembly, and a call spills every vector. */
const LARGEST_INLINED = 120;

/** The WebAssembly of the compiled search, in base 64. */
export async function compileKernel(): Promise<string> {
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([ENTRY, '--outFile', 'kernel.wasm', ...OPTIONS], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error) throw new Error(`The kernel does not compile.\n${stderr}`);
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.SIMD128 | binaryen.Features.SignExt);
  binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
  module.runPasses(['inlining-optimizing', 'remove-unused-module-elements']);
  return Buffer.from(module.emitBinary()).toString('base64');
}
