/** The `.block` files of NTU's physical design course: an outline, hard blocks, and pads with positions. */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import { emptyContents, hardShape, type Reader } from './contents';
import { Headers } from './headers';
import { acceptTerminal } from './read-blocks';

export const readNtu: Reader = (file, report) => {
  const contents = emptyContents();
  const { blocks, pads } = contents;
  const headers = new Headers();
  readEach(linesOf(file, 'NAME WIDTH HEIGHT, or NAME terminal X Y'), report, (line) => {
    const readSize = () => ({ width: line.positive('the width'), height: line.positive('the height') });
    if (headers.accept(line) || line.accept(/(name|block)\s+w(idth)?\s+h(eight)?\s*$/iy)) return;
    if (line.accept(/Outline\s*:/iy)) {
      line.usage = 'Outline: WIDTH HEIGHT';
      contents.outline = readSize();
    } else {
      const name = line.name();
      const pad = acceptTerminal(line, name);
      if (pad) pads.push(pad);
      else blocks.push({ name, shape: hardShape(readSize()) });
    }
    line.end();
  });
  headers.compare({ blocks: blocks.length, terminals: pads.length }, report);
  return contents;
};
