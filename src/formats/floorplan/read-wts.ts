/** `.wts` of the GSRC Bookshelf, the weights of nets: https://vlsicad.ucsd.edu/GSRC/bookshelf/Slots/Placement/plFormats.html */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import { emptyContents, readWeight, type Reader, type WeightEntry } from './contents';
import { Headers } from './headers';

export const readWts: Reader = (file, report) => {
  const weights: WeightEntry[] = [];
  const headers = new Headers();
  readEach(linesOf(file, 'NET WEIGHT'), report, (line) => {
    if (headers.accept(line)) return;
    weights.push({ name: line.name(), weight: readWeight(line) });
    line.end();
  });
  return { ...emptyContents(), weights };
};
