/** `.pl` of the GSRC Bookshelf: where blocks and pads lie. `DIMS` is Parquet's: https://vlsicad.eecs.umich.edu/BK/parquet/ */
import { ORIENTATIONS, type Orientation } from '../../engine/geometry';
import { readEach, unexpected } from '../fault';
import { linesOf } from '../lines';
import type { Token } from '../locate';
import { emptyContents, type PositionEntry, type Reader } from './contents';
import { Headers } from './headers';
import { readPair } from './read-blocks';

export const readPl: Reader = (file, report) => {
  const contents = emptyContents();
  const headers = new Headers();
  readEach(linesOf(file, 'NAME X Y [DIMS = (W, H)] [: N] [/FIXED]'), report, (line) => {
    if (headers.accept(line)) return;
    const entry: PositionEntry = {
      name: line.name(),
      x: line.number('x'),
      y: line.number('y'),
      fixed: false,
    };
    while (!line.ended) {
      if (line.accept(/DIMS\s*=?/iy)) {
        const [width, height] = readPair(line, (axis, field) =>
          line.positive(axis ? 'the height' : 'the width', field),
        );
        entry.size = { width, height };
      } else if (line.accept(/(:\s*)?\/?\s*FIXED(_NI)?\b/iy)) {
        entry.fixed = true;
      } else if (!line.accept(/\/PLACED\b/iy)) {
        line.expect(/:|(?=F?[NESW]\b)/iy, 'DIMS, an orientation or /FIXED');
        entry.orientation = readOrientation(line.expect(/[^\s/#]+/y, 'an orientation'));
      }
    }
    contents.positions.push(entry);
  });
  headers.compare({}, report);
  return contents;
};

/** OpenAccess's names, in the order of `ORIENTATIONS`. Its turns are anticlockwise, and come after the mirroring. */
const OPEN_ACCESS = ['R0', 'R270', 'R180', 'R90', 'MY', 'MY90', 'MX', 'MX90'];

export function readOrientation(token: Token): Orientation {
  const text = token.text
    .trim()
    .toUpperCase()
    .replace(/^(M[XY])R/, '$1');
  const orientation = ORIENTATIONS.find((each, at) => each === text || OPEN_ACCESS[at] === text);
  if (orientation) return orientation;
  throw unexpected(token, 'an orientation', `Use one of ${ORIENTATIONS.join(', ')}.`);
}
