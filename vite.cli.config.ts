import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { linearPdfPages } from './scripts/linear-pdf-pages.ts';

/** Bundles the `tactus` command with everything but the packages that are installed beside it. */
export default defineConfig({
  publicDir: false,
  plugins: [linearPdfPages()],
  ssr: { noExternal: true, external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }) },
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: {
        main: 'cli/main.ts',
        'os-helper': 'bridge/os-input/helper.ts',
        'os-listener': 'bridge/os-input/listener.ts',
      },
      output: { chunkFileNames: '[name].js' },
    },
  },
});
