import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';

const PAGE = 'dist/page';
const WORKER = 'offline.js';

const files = readdirSync(PAGE, { recursive: true, encoding: 'utf8' })
  .filter((path) => path !== WORKER && statSync(join(PAGE, path)).isFile())
  .sort()
  .map((path) => ({
    url: path.replaceAll('\\', '/'),
    revision: createHash('sha1')
      .update(readFileSync(join(PAGE, path)))
      .digest('hex')
      .slice(0, 12),
  }));

/** The service worker. It lists the page's files, so it is built after them. */
export default defineConfig({
  publicDir: false,
  define: { PAGE_FILES: JSON.stringify(files), 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: PAGE,
    emptyOutDir: false,
    lib: { entry: 'workers/offline.ts', name: 'offline', formats: ['iife'], fileName: () => WORKER },
  },
});
