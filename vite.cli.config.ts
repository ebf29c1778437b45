import { defineConfig } from 'vite';

/** The command line, with its dependencies bundled so that it starts quickly. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    minify: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { kiln: 'src/cli/kiln.ts', 'chain-thread': 'src/cli/chain-thread.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
