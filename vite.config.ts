import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const app: ViteUserConfig = {
  // Relative addresses let the build work under any sub-path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 700 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
};

const commandLine: ViteUserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'solver-thread': 'src/cli/solver-thread.ts' },
      // All in one folder, so that a path relative to any chunk is right.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLine : app));
