/**
 * The `.block` files of NTU's physical design course: an outline, hard blocks, and pads with positions.
 * Restated at https://github.com/cheng-hsiang-chiu/ECE5960-Physical-Design-Algorithm/tree/master/PA2
 */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import { addWithinLimit, emptyContents, hardShape, readSize, type Contents, type Reader } from './contents';
import { Headers } from './headers';
import { acceptTerminal } from './read-blocks';

export const readNtu: Reader = (file, report) => {
  const contents: Contents = { ...emptyContents(), course: 'ntu' };
  const { blocks, pads } = contents;
  const headers = new Headers();
  readEach(linesOf(file, 'NAME WIDTH HEIGHT, or NAME terminal X Y'), report, (line) => {
    if (headers.accept(line) || line.accept(/(name|block)\s+w(idth)?\s+h(eight)?\s*$/iy)) return;
    if (line.accept(blocks.length > 0 ? /Outline\s*:/iy : /Outline(\s*:|\s)/iy)) {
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
  headers.compare({ blocks: blocks.length, terminals: pads.length }, report);
  return contents;
};
