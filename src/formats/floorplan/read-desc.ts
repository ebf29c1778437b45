/** `.desc` of HotSpot's floorplanner, soft blocks and their connections in metres: https://github.com/uvahotspot/HotSpot */
import { readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import type { Token } from '../locate';
import {
  addWithinLimit,
  emptyContents,
  readSoftShape,
  readWeight,
  type Contents,
  type NetEntry,
  type Reader,
} from './contents';

/** What follows the first name of a connection: another name, and one number. */
const CONNECTION = /(?=("(?:[^"\\]|\\.)*"|[^\s\d.+-]\S*)\s+[^\s#]+\s*(#|$))/y;

export const readDesc: Reader = (file, report) => {
  const contents = emptyContents();
  readEach(
    linesOf(file, 'NAME AREA MIN_ASPECT MAX_ASPECT ROTATABLE, or NAME NAME WEIGHT'),
    report,
    (line) => {
      const name = line.name();
      if (acceptConnection(line, name, contents.nets)) return;
      const shape = readSoftShape((what) => line.positive(what));
      const rotatable = line.expect(/[01](?![^\s#])/y, '1 or 0 for whether it may rotate').text === '1';
      addWithinLimit(contents.blocks, { name, shape: { ...shape, rotatable } }, report);
      line.end();
    },
  );
  return { ...contents, unit: unitOfHotSpot(contents) };
};

/** Adds the net, if the rest of the line is `NAME DENSITY`. */
export function acceptConnection(line: Line, name: Token, nets: NetEntry[]): boolean {
  if (!line.accept(CONNECTION)) return false;
  const pins = [{ name }, { name: line.name() }];
  const weight = readWeight(line);
  nets.push(weight === 1 ? { pins } : { pins, weight });
  return true;
}

/** Metres, unless a block would be a metre long: such a file is in some other unit. */
export function unitOfHotSpot({ blocks }: Contents): number | undefined {
  return blocks.every(({ shape }) => shape.width < 1 && shape.height < 1) ? 1 : undefined;
}
