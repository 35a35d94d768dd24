import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { BUILD_TARGET } from './scripts/browsers.ts';
import { handoutTemplate } from './scripts/handout-plugin.ts';
import { licences } from './scripts/licences-plugin.ts';

const offline = VitePWA({
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{js,css,html,woff2,wasm}'],
    // HiGHS, which solves the linear programs of a proof, is 3.5 MB.
    maximumFileSizeToCacheInBytes: 5_000_000,
    // Views are told apart after the `#`, so there is only one page to fall back to.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
  manifest: {
    name: 'PDPTW Lab',
    short_name: 'PDPTW Lab',
    theme_color: '#1b2330',
    background_color: '#ffffff',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});

/** What autosave shares with other parts that load later. A dozen small files would compress worse than one. */
const STORAGE = new RegExp(
  [
    'idb-keyval|valibot',
    'storage/(database|reports|records|saver|work-records|list-records|persistence)\\.ts',
    'documents/(saved-work|stored-bounds|packed-instance|solutions-json)\\.ts',
    '(common/json-shape|common/versions|instance/format|instance/json|model/solution|run/script-json|services/download)\\.ts',
  ].join('|'),
);

const app: ViteUserConfig = {
  // Relative addresses let the build work under any sub-path.
  base: './',
  plugins: [react(), licences('licences.md'), handoutTemplate(), offline],
  worker: { format: 'es', plugins: () => [licences()] },
  build: {
    outDir: 'dist/app',
    target: BUILD_TARGET,
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: 'first-picture', tags: ['$initial'] },
            { name: 'storage', test: STORAGE, includeDependenciesRecursively: false },
          ],
        },
      },
    },
  },
  // The default keeps one core free, which on two cores doubles the time.
  test: { include: ['{src,scripts}/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%' },
};

const libraryTypes: Plugin = {
  name: 'library-types',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'library.d.ts', source: readFileSync('src/api/pdptw-lab.d.ts') });
  },
};

/** With the library, which shares most of its code. */
const commandLine: ViteUserConfig = {
  publicDir: false,
  plugins: [licences('licences.md'), libraryTypes],
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'solver-thread': 'src/cli/solver-thread.ts', library: 'src/api/index.ts' },
      preserveEntrySignatures: 'strict',
      // All in one folder, so that a path relative to any chunk is right.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLine : app));
