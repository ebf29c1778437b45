/**
 * Problem D of the 2023 CAD Contest at ICCAD, fixed-outline floorplanning with rectilinear soft blocks:
 * https://www.iccad-contest.org/2023/Problems.html
 */
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import {
  addWithinLimit,
  emptyContents,
  hardShape,
  readPoint,
  readSize,
  readWeight,
  softShape,
  type Contents,
  type Reader,
} from './contents';
import { Headers } from './headers';

/** A module may be this many times longer than wide. */
const ELONGATION = 2;
const USAGES: Record<string, string> = {
  CHIP: 'CHIP WIDTH HEIGHT',
  SOFTMODULE: 'NAME AREA',
  FIXEDMODULE: 'NAME X Y WIDTH HEIGHT',
  CONNECTION: 'NAME NAME WEIGHT',
};
const SECTION = /(SOFTMODULE|FIXEDMODULE|CONNECTION)\b(?=\s+\d+\s*(#|$))/iy;

export const readIccad: Reader = (file, report) => {
  const contents: Contents = { ...emptyContents(), course: 'iccad', integer: true };
  const headers = new Headers(SECTION);
  readEach(linesOf(file, ''), report, (line) => {
    if (headers.accept(line)) return;
    const section = headers.last?.toUpperCase();
    line.usage = USAGES[section ?? 'CHIP'];
    if (section === 'SOFTMODULE') addSoftModule(contents, line, report);
    else if (section === 'FIXEDMODULE') addFixedModule(contents, line, report);
    else if (section === 'CONNECTION') addConnection(contents, line);
    else contents.outline = line.expect(/CHIP\b/iy, 'CHIP or SOFTMODULE') && readSize(line);
    line.end();
  });
  const { blocks, positions, nets } = contents;
  headers.compare(
    { soft: blocks.length - positions.length, fixed: positions.length, connection: nets.length },
    report,
  );
  return contents;
};

export function addSoftModule({ blocks }: Contents, line: Line, report: Report): void {
  const name = line.name();
  addWithinLimit(
    blocks,
    { name, shape: softShape(line.positive('the area'), 1 / ELONGATION, ELONGATION) },
    report,
  );
}

export function addFixedModule({ blocks, positions }: Contents, line: Line, report: Report): void {
  const position = { name: line.name(), ...readPoint(line), size: readSize(line), fixed: true };
  addWithinLimit(blocks, { name: position.name, shape: hardShape(position.size) }, report);
  positions.push(position);
}

export function addConnection({ nets }: Contents, line: Line): void {
  nets.push({ pins: [{ name: line.name() }, { name: line.name() }], weight: readWeight(line) });
}
