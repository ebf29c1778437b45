/** Refuses a list that is far too long before it is parsed, which could take minutes and gigabytes. */
import type { Report } from './diagnostic';
import type { SourceFile } from './source';

export const MAX_BLOCKS = 10_000;

export interface Limit {
  most: number;
  /** What is counted, as in "blocks". */
  of: string;
}

/** A count by pattern is rough, so a list within this factor of its limit is left to its reader's exact count. */
const MARGIN = 10;

/** A line with a letter or digit, and no `#` before it. */
const FILLED_LINE = /^[^\n#\p{L}\d]*[\p{L}\d]/gmu;

/** `entry` is a global pattern that matches about once for each item. Counting keeps nothing, and stops early. */
export function refuseFarPast(file: SourceFile, { most, of }: Limit, report: Report, entry = FILLED_LINE) {
  const entries = file.text.matchAll(entry);
  for (let count = 0; count <= MARGIN * most; count++) if (entries.next().done) return;
  const message = `The file lists more than ${MARGIN * most} ${of}, and the limit is ${most}.`;
  report.fail({ file: file.name }, message, 'Check that it is the right file, or merge the small ones.');
}

/** A name and then a shape or two numbers, as in every line-based list of blocks or positions; or a width in JSON. */
const BLOCK = /^[ \t]*[^\s#]+[ \t]+(?:(?:hard|soft)rect|[\d.]\S*[ \t]+[\d.])|"w"\s*:/gim;

/** For any file of a floorplan. */
export function refuseFarTooManyBlocks(file: SourceFile, report: Report): void {
  refuseFarPast(file, { most: MAX_BLOCKS, of: 'blocks' }, report, BLOCK);
}
