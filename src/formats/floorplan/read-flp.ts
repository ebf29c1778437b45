/** `.flp` of the HotSpot thermal model, placed rectangles in metres: https://github.com/uvahotspot/HotSpot */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import {
  addWithinLimit,
  planContents,
  readPoint,
  readSize,
  type NetEntry,
  type Reader,
  type SizedPosition,
} from './contents';
import { acceptConnection, unitOfHotSpot } from './read-desc';

export const readFlp: Reader = (file, report) => {
  const positions: SizedPosition[] = [];
  const nets: NetEntry[] = [];
  let warned = false;
  readEach(
    linesOf(file, 'NAME WIDTH HEIGHT X Y [SPECIFIC_HEAT RESISTIVITY], or NAME NAME DENSITY'),
    report,
    (line) => {
      const name = line.name();
      if (acceptConnection(line, name, nets)) return;
      addWithinLimit(positions, { name, size: readSize(line), ...readPoint(line) }, report);
      if (line.ended) return;
      line.number('the specific heat');
      if (!line.ended) line.number('the resistivity');
      line.end();
      if (!warned) report.warn(name.place, 'Specific heat and resistivity are not used, nor exported.');
      warned = true;
    },
  );
  const contents = planContents(positions);
  return { ...contents, nets, unit: unitOfHotSpot(contents) };
};
