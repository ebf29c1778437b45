/** `.flp` of the HotSpot thermal model (University of Virginia): placed rectangles, in metres. */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import { planContents, type Reader } from './contents';

export const readFlp: Reader = (file, report) => {
  const positions: Parameters<typeof planContents>[0] = [];
  let warned = false;
  readEach(linesOf(file, 'NAME WIDTH HEIGHT X Y [SPECIFIC_HEAT RESISTIVITY]'), report, (line) => {
    const name = line.name();
    const size = { width: line.positive('the width'), height: line.positive('the height') };
    positions.push({ name, size, x: line.number('x'), y: line.number('y') });
    if (line.ended) return;
    line.number('the specific heat');
    if (!line.ended) line.number('the resistivity');
    line.end();
    if (!warned) report.warn(name.place, 'Specific heat and resistivity are not used, nor exported.');
    warned = true;
  });
  return planContents(positions);
};
