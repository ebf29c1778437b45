import type { Report } from '../diagnostic';
import type { SourceFile } from '../source';
import { readDesignWith, type ReadDesign } from './assemble';
import { READERS } from './readers';

/** The files come in any order. Throws through the report. */
export function readDesign(files: SourceFile[], report: Report): ReadDesign {
  return readDesignWith(READERS, files, report);
}
