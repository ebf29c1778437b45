/**
 * The `.block` files of NTU's physical design course: an outline, hard blocks, and pads with positions.
 * Restated at https://github.com/cheng-hsiang-chiu/ECE5960-Physical-Design-Algorithm/tree/master/PA2
 * NYCU's analog placement lab adds symmetry groups, and has a result form of its own.
 */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import { quoteAll } from '../wording';
import {
  addWithinLimit,
  emptyContents,
  hardShape,
  readSize,
  type Contents,
  type Reader,
  type SymmetryEntry,
} from './contents';
import { Headers } from './headers';
import { acceptTerminal } from './read-blocks';

export const readNtu: Reader = (file, report) => {
  const contents: Contents = { ...emptyContents(), course: 'ntu' };
  const { blocks, pads } = contents;
  const headers = new Headers();
  const symmetry: SymmetryEntry[] = [];
  let groups = 0;
  readEach(linesOf(file, 'NAME WIDTH HEIGHT, or NAME terminal X Y'), report, (line) => {
    if (headers.accept(line) || line.accept(/(name|block)\s+w(idth)?\s+h(eight)?\s*$/iy)) return;
    if (line.accept(/Symmetry\s+Group\b/iy)) {
      groups++;
    } else if (groups > 0) {
      line.usage = 'BLOCK BLOCK for a pair, or BLOCK for one on the axis';
      symmetry.push({
        group: `group${groups}`,
        name: line.name(),
        ...(!line.ended && { mirror: line.name() }),
      });
    } else if (line.accept(blocks.length > 0 ? /Outline\s*:/iy : /Outline(\s*:|\s)/iy)) {
      line.usage = 'Outline: WIDTH HEIGHT';
      contents.outline = readSize(line);
    } else {
      const name = line.name();
      const pad = acceptTerminal(line, name);
      if (pad) pads.push(pad);
      else addWithinLimit(blocks, { name, shape: hardShape(readSize(line)) }, report);
    }
    line.end();
  });
  // Some files leave out the word "terminal". Only the two counts together can tell.
  const [blockCount = NaN, padCount = 0] = [/blocks/i, /terminals/i].map((label) => headers.declared(label));
  if (pads.length === 0 && padCount > 0 && blockCount > 0 && blockCount + padCount === blocks.length) {
    for (const { name, shape } of blocks.splice(blockCount))
      pads.push({ name, at: { x: shape.width, y: shape.height } });
    const message = `By the counts at the top, these are pads and not blocks: ${quoteAll(pads.map(({ name }) => name.text))}.`;
    report.warn(pads[0].name.place, message, 'Write each as: NAME terminal X Y');
  }
  headers.compare({ blocks: blocks.length, terminals: pads.length }, report);
  return groups > 0 ? { ...contents, symmetry, course: undefined } : contents;
};
