/** `readDesign` for the page's first load, which holds only the readers that the examples need. */
import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import type { SourceFile } from '../source';
import { readDesignWith, type ReadDesign } from './assemble';
import { readCsv } from './read-csv';
import { readNets } from './read-nets';
import { readPl } from './read-pl';

const AT_HAND = { csv: readCsv, nets: readNets, pl: readPl };

export async function loadDesign(files: SourceFile[], report: Report): Promise<ReadDesign> {
  const formats = files.map(detectFormat);
  const needsMore = formats.some((format) => format?.family === 'floorplan' && !(format.id in AT_HAND));
  return readDesignWith(needsMore ? (await import('./readers')).READERS : AT_HAND, files, report);
}
