/** Keeps the declarations that the library reaches, and gives their imports the extension that Node's rules need. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [EMITTED, KEPT] = ['dist/declarations', 'dist/types'];
const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]+/g;

rmSync(KEPT, { recursive: true, force: true });
const reached = new Set([join('library', 'index')]);
for (const module of reached) {
  const text = readFileSync(join(EMITTED, `${module}.d.ts`), 'utf8').replace(RELATIVE_IMPORT, (path) => {
    reached.add(join(dirname(module), path));
    return `${path}.js`;
  });
  mkdirSync(dirname(join(KEPT, module)), { recursive: true });
  writeFileSync(join(KEPT, `${module}.d.ts`), text);
}
rmSync(EMITTED, { recursive: true });
