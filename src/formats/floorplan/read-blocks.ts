/**
 * `.blocks` of the GSRC Bookshelf, and the `.hardblocks` and `.softblocks` of NTHU's course, which copy it:
 * https://vlsicad.eecs.umich.edu/BK/GSRCbench/
 */
import type { Point } from '../../engine/geometry';
import { Fault, readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import {
  addWithinLimit,
  readPoint,
  boxAround,
  emptyContents,
  hardShape,
  readSoftShape,
  type PadEntry,
  type Reader,
} from './contents';
import { Headers } from './headers';

const HARD_USAGE = 'NAME hardrectilinear 4 (0, 0) (0, H) (W, H) (W, 0)';
const SOFT_USAGE = 'NAME softrectangular AREA MIN_ASPECT MAX_ASPECT';
/** The course's files have no banner, and count one kind of block. */
const NTHU_START = /^\s*Num(HardRectilinear|Soft)Blocks\s*:\s*\d+\s*NumTerminals/i;
const COORDINATE = /[^\s(),]+/y;

export const readBlocks: Reader = (file, report) => {
  const contents = emptyContents();
  const { blocks, pads } = contents;
  const headers = new Headers();
  readEach(linesOf(file, `${HARD_USAGE}, or ${SOFT_USAGE}, or NAME terminal`), report, (line) => {
    if (headers.accept(line)) return;
    const name = line.name();
    if (line.accept(/hardrect(ilinear|angular)\b/iy)) {
      line.usage = HARD_USAGE;
      addWithinLimit(blocks, { name, shape: hardShape(boxAround(readCorners(line), name, report)) }, report);
    } else if (line.accept(/softrect(ilinear|angular)\b/iy)) {
      line.usage = SOFT_USAGE;
      addWithinLimit(blocks, { name, shape: readSoftShape((what) => line.positive(what)) }, report);
    } else {
      pads.push(acceptTerminal(line, name) ?? line.refuse('hardrectilinear, softrectangular or terminal'));
    }
    line.end();
  });
  const soft = blocks.filter(({ shape }) => shape.soft).length;
  headers.compare(
    { soft, hard: blocks.length - soft, blocks: blocks.length, terminals: pads.length },
    report,
  );
  return NTHU_START.test(file.text) ? { ...contents, course: 'nthu' } : contents;
};

/** The rest of `NAME terminal [X Y]`. */
export function acceptTerminal(line: Line, name: PadEntry['name']): PadEntry | undefined {
  if (!line.accept(/terminal(_NI)?\b/iy)) return undefined;
  line.usage = 'NAME terminal [X Y]';
  return { name, at: line.ended ? undefined : readPoint(line) };
}

/** `(X, Y)`. */
export function readPair(line: Line, read: (axis: 0 | 1, field: RegExp) => number): [number, number] {
  line.expect(/\(/y, '"("');
  const first = read(0, COORDINATE);
  line.accept(/,/y);
  const second = read(1, COORDINATE);
  line.expect(/\)/y, '")"');
  return [first, second];
}

function readCorners(line: Line): Point[] {
  const count = line.expect(/\d+(?![^\s(])/y, 'the number of corners');
  const corners: Point[] = [];
  while (!line.ended) {
    const [x, y] = readPair(line, (axis, field) => line.number(axis ? 'y' : 'x', field));
    corners.push({ x, y });
  }
  const expected = Math.max(4, Number(count.text));
  if (corners.length >= expected) return corners;
  const message = `Expected ${expected} corners, found ${corners.length}.`;
  throw new Fault(count.place, message, `Write the line as: ${HARD_USAGE}`);
}
