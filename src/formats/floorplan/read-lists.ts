/**
 * Block lists with no nets, in which the least area wins: NYCU's, with a range of aspects, and Georgia Tech's `.ilp`. Samples:
 * https://github.com/coherent17/NYCU-Physical-Design-Automation, https://github.com/ShuvoNewaz/MILP-VLSI-Floorplanning-Python
 */
import { Fault, readEach } from '../fault';
import { linesOf } from '../lines';
import {
  addWithinLimit,
  emptyContents,
  hardShape,
  readSize,
  readSoftShape,
  type Contents,
  type Reader,
} from './contents';
import { Headers } from './headers';
import { readHead, type HeadLine } from './read-results';

export const readNycu: Reader = (file, report) => {
  const contents: Contents = { ...emptyContents(), course: 'nycu' };
  const range: HeadLine = [
    'LEAST_ASPECT GREATEST_ASPECT',
    (line) => {
      // The file's aspect is width / height.
      const ends = [1 / line.positive('the least aspect'), 1 / line.positive('the greatest aspect')];
      contents.aspectRange = { min: Math.min(...ends), max: Math.max(...ends) };
    },
  ];
  readEach(readHead(file, [range], 'NAME WIDTH HEIGHT', report), report, (line) => {
    addWithinLimit(contents.blocks, { name: line.name(), shape: hardShape(readSize(line)) }, report);
    line.end();
  });
  return contents;
};

const CELL = /[^\s,#]+/y;

/** The blocks have no names, and are called hard1, hard2, … and soft1, soft2, … */
export const readIlp: Reader = (file, report) => {
  const contents = emptyContents();
  const headers = new Headers(/(hard|soft)\s*-/iy);
  const counts = { hard: 0, soft: 0 };
  readEach(
    linesOf(file, 'WIDTH,HEIGHT for a hard block, or AREA,MIN_ASPECT,MAX_ASPECT for a soft one'),
    report,
    (line) => {
      if (headers.accept(line)) return;
      const { place } = line.expect(/(?=\S)/y, 'a size');
      if (!headers.last)
        throw new Fault(place, 'Expected a count before the first block.', 'Start with: hard - COUNT');
      const cell = (what: string) => {
        const value = line.positive(what, CELL);
        line.accept(/,/y);
        return value;
      };
      const kind = /^h/i.test(headers.last) ? 'hard' : 'soft';
      const shape =
        kind === 'hard'
          ? hardShape({ width: cell('the width'), height: cell('the height') })
          : readSoftShape(cell);
      addWithinLimit(contents.blocks, { name: { text: `${kind}${++counts[kind]}`, place }, shape }, report);
      line.end();
    },
  );
  headers.compare(counts, report);
  return contents;
};
