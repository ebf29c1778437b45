import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';

/** HiGHS looks for its WebAssembly beside the chunk that holds its loader. */
const highsRuntime: Plugin = {
  name: 'highs-runtime',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
    this.emitFile({ type: 'asset', fileName: 'highs.wasm', source });
  },
};

/** The command line, with its dependencies bundled so that it starts quickly. */
export default defineConfig({
  plugins: [highsRuntime],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    minify: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { kiln: 'src/cli/kiln.ts', 'chain-thread': 'src/cli/chain-thread.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
