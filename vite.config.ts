import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { declarationsOf } from './build/declarations.ts';

const LIBRARY_ENTRY = 'engine/index.ts';

const page: ViteUserConfig = {
  root: 'web',
  base: './',
  plugins: [svelte({ configFile: false })],
  worker: { format: 'es' },
  build: { outDir: '../dist/web', emptyOutDir: true },
};

const command: ViteUserConfig = {
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: { input: { unfoldo: 'engine/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
  },
};

const library: ViteUserConfig = {
  plugins: [declarationsOf(LIBRARY_ENTRY)],
  build: { lib: { entry: LIBRARY_ENTRY, formats: ['es'], fileName: 'index' }, outDir: 'dist/library', minify: false },
};

const tests: ViteUserConfig = {
  test: { include: ['{engine,worker,web,e2e}/**/*.test.ts'], testTimeout: 120_000 },
};

export default defineConfig(({ mode }) => ({ cli: command, library, test: tests })[mode] ?? page);
