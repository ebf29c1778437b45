/** `.desc` of HotSpot's floorplanner, HotFloorplan (University of Virginia): soft blocks and their connections. */
import { readEach } from '../fault';
import { linesOf } from '../lines';
import { emptyContents, softShape, type Reader } from './contents';

/** What follows the first name of a connection: another name, and one number. */
const CONNECTION = /(?=("(?:[^"\\]|\\.)*"|[^\s\d.+-]\S*)\s+[^\s#]+\s*(#|$))/y;

export const readDesc: Reader = (file, report) => {
  const contents = emptyContents();
  let warned = false;
  readEach(
    linesOf(file, 'NAME AREA MIN_ASPECT MAX_ASPECT ROTATABLE, or NAME NAME WEIGHT'),
    report,
    (line) => {
      const name = line.name();
      if (line.accept(CONNECTION)) {
        contents.nets.push({ pins: [{ name }, { name: line.name() }] });
        const weight = line.number('the wire density');
        if (weight !== 1 && !warned) {
          report.warn(
            name.place,
            `Wire densities, such as ${weight} here, are not used: each connection counts once.`,
            'Repeat a line to make it count more.',
          );
          warned = true;
        }
      } else {
        // The file's aspect is width / height.
        const shape = softShape(
          line.positive('the area'),
          1 / line.positive('the least aspect'),
          1 / line.positive('the greatest aspect'),
        );
        const rotatable = line.expect(/[01](?![^\s#])/y, '1 or 0 for whether it may rotate').text === '1';
        contents.blocks.push({ name, shape: { ...shape, rotatable } });
      }
      line.end();
    },
  );
  return contents;
};
