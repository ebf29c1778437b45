/** Writes the generated examples that are missing. Links name examples, so one that exists is left as it is. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { writeDesign } from '../src/formats/floorplan/write-design';
import type { SourceFile } from '../src/formats/source';
import { generatedDesign } from './examples/generated-design';
import { socDesign } from './examples/soc';

const BY_FOLDER: Record<string, SourceFile[]> = {
  floorplan: [
    socDesign(),
    generatedDesign('thirty', 30, 1),
    generatedDesign('hundred', 100, 2),
    generatedDesign('three-hundred', 300, 3),
  ].flatMap(writeDesign),
};

for (const [folder, files] of Object.entries(BY_FOLDER)) {
  const directory = resolve(import.meta.dirname, '../public/examples', folder);
  mkdirSync(directory, { recursive: true });
  for (const { name, text } of files) {
    if (!existsSync(resolve(directory, name))) writeFileSync(resolve(directory, name), text);
  }
}
