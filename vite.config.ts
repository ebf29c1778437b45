import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { chunkGroups } from './scripts/chunks.ts';
import { lessonIndex } from './scripts/lesson-index.ts';
import { licences } from './scripts/licences.ts';

/** Inline styles are for the editor, which writes its own; WebAssembly is for the solvers. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The development server injects inline scripts, so only the built page gets the policy. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** d3-zoom does without the packages that it needs only to animate. */
const unanimatedZoom: Plugin = {
  name: 'unanimated-zoom',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^d3-(transition|interpolate)$/ },
    handler(_, importer) {
      return importer?.includes('/d3-zoom/') ? this.resolve('/src/views/drawing/no-transitions.ts') : null;
    },
  },
};

/** The service worker is built after the page. */
const { gather, write } = licences(['workbox-precaching']);

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, unanimatedZoom, lessonIndex, gather, write],
  worker: { format: 'es', plugins: () => [gather] },
  build: {
    outDir: 'dist/page',
    target: 'es2023',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    rolldownOptions: { output: { codeSplitting: { groups: chunkGroups } } },
  },
});
