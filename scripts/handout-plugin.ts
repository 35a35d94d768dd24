// Builds the app a second time, into the one HTML file that Share fills with a lesson or a run.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rolldown } from 'vite';
import { CONTENT_ID, HANDOUT_TEMPLATE } from '../src/documents/handout.ts';
import { BUILD_TARGET } from './browsers.ts';
import { licences } from './licences-plugin.ts';

const packed = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).toString('base64');
const dataAddress = (path: string) => `data:image/svg+xml;base64,${readFileSync(path).toString('base64')}`;

const WORKER = /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\),\s*\{ type: 'module' \},?\s*\)/;

/** A page that is opened from disk can neither fetch a file nor start a worker from one. */
const everythingInline = (): Plugin => ({
  name: 'everything-inline',
  enforce: 'pre',
  resolveId: (id) => (id === 'highs/runtime?url' ? '\0packed-highs' : null),
  // Packed on its own, because text that spells out bytes would pack badly with the rest.
  load: (id) =>
    id === '\0packed-highs'
      ? `import { gunzipSync, strToU8 } from 'fflate';
         const packed = '${packed(readFileSync(createRequire(import.meta.url).resolve('highs/runtime')))}';
         export default URL.createObjectURL(new Blob([gunzipSync(strToU8(atob(packed), true))], { type: 'application/wasm' }));`
      : null,
  transform(code, id) {
    // HiGHS names its own copy of the file, which would be packed a second time.
    if (id.includes('node_modules')) return code.replace('new URL("highs.wasm",import.meta.url).href', '""');
    const worker = WORKER.exec(code);
    if (worker)
      return `import InlineWorker from '${worker[1]}?worker&inline';\n${code.replace(WORKER, 'new InlineWorker()')}`;
    return code.includes('"./icon.svg"') ? code.replace('./icon.svg', dataAddress('public/icon.svg')) : null;
  },
});

/** Sites allow this by its hash, which is in docs/hosting.md. A change stops new handouts on all of them. */
const LOADER = `
  globalThis.handoutSource = '<!doctype html>\\n' + document.documentElement.outerHTML;
  (async () => {
    const bytes = Uint8Array.from(atob(document.getElementById('pdptw-lab-app').textContent), (sign) => sign.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
    const script = await new Response(stream).text();
    document.body.append(Object.assign(document.createElement('script'), { textContent: script }));
  })().catch(() => {
    document.getElementById('root').textContent = 'This file is damaged, or the browser is too old for it. Ask for it again, or try another browser.';
  });`;

/** A policy would have to allow inline styles for a style element, but not for this. */
const applying = (style: string) =>
  `document.adoptedStyleSheets = [new CSSStyleSheet()]; document.adoptedStyleSheets[0].replaceSync(${JSON.stringify(style)});`;

async function buildTemplate(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    define: { 'import.meta.env.VITE_HANDOUT': 'true' },
    plugins: [everythingInline(), react(), licences()],
    worker: { format: 'iife', plugins: () => [everythingInline()] },
    build: {
      write: false,
      target: BUILD_TARGET,
      assetsInlineLimit: Infinity,
      cssCodeSplit: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input: 'src/ui/main.tsx', output: { format: 'iife' } },
    },
  })) as Rolldown.RolldownOutput;
  const [{ code: script }, ...assets] = output;
  const stray = assets.find(({ fileName }) => !fileName.endsWith('.css'));
  if (stray) throw new Error(`A handout would need the file ${stray.fileName} beside it.`);
  const style = assets.map((asset) => (asset.type === 'asset' ? asset.source : '')).join('');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>PDPTW Lab</title>
<link rel="icon" href="${dataAddress('public/icon.svg')}">
<script type="application/json" id="${CONTENT_ID}"></script>
</head>
<body>
<div id="root"><p>PDPTW Lab is starting. If this line stays, you are looking at a preview, or this site does not let it run: save the file, and open it in a web browser.</p></div>
<script type="text/plain" id="pdptw-lab-app">${packed(applying(style) + script)}</script>
<script>${readFileSync('public/old-browser.js', 'utf8')}</script>
<script>${LOADER}</script>
</body>
</html>
`;
}

export const handoutTemplate = (): Plugin => ({
  name: 'handout-template',
  apply: 'build',
  async generateBundle() {
    this.emitFile({ type: 'asset', fileName: HANDOUT_TEMPLATE, source: await buildTemplate() });
  },
});
