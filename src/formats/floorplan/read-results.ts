/** The result files of NTU's, NTHU's and NYCU's courses: some figures, then a line a block. See docs/course-formats.md. */
import type { Report } from '../diagnostic';
import { Fault, readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import type { SourceFile } from '../source';
import { quote } from '../wording';
import {
  emptyContents,
  readPoint,
  readSize,
  turnedSize,
  type ClaimEntry,
  type Contents,
  type PositionEntry,
  type Reader,
} from './contents';
import { Headers } from './headers';

/** One of the opening lines: its form, and how to read it. */
export type HeadLine = [usage: string, read: (line: Line) => void];

/** Reads the opening lines, and gives the rest. A fault among them ends the reading: the file is of another kind. */
export function readHead(file: SourceFile, head: HeadLine[], usage: string, report: Report): Generator<Line> {
  const lines = linesOf(file, usage);
  for (const [form, read] of head) {
    const { value: line, done } = lines.next();
    if (done) {
      const place = { file: file.name, line: file.text.trimEnd().split('\n').length };
      report.fail(place, `The file ends before the line: ${form}.`, 'Check that it is whole.');
    }
    readEach([line], report, (each: Line) => {
      each.usage = form;
      read(each);
      each.end();
    });
    report.stopIfFailed();
  }
  return lines;
}

export function readClaim(line: Line, figure: ClaimEntry['figure'], what: string): ClaimEntry {
  const { value, text } = line.figure(what);
  return { figure, value, text };
}

/** The side between two coordinates, without the noise of the subtraction. */
export function sideBetween(low: number, high: number): number {
  return Number((high - low).toPrecision(14));
}

function readPositions(
  lines: Iterable<Line>,
  report: Report,
  readRest: (line: Line, at: PositionEntry) => Partial<PositionEntry>,
) {
  const positions: PositionEntry[] = [];
  readEach(lines, report, (line) => {
    const at = { name: line.name(), ...readPoint(line) };
    positions.push({ ...at, ...readRest(line, at) });
    line.end();
  });
  return { ...emptyContents(), positions };
}

export const readNtuResult: Reader = (file, report) => {
  const claims: ClaimEntry[] = [];
  // A normalised cost is often a division by zero.
  const readCost = (line: Line) => {
    const undefinedCost = line.accept(/-?(nan|inf)\S*/iy);
    if (undefinedCost) report.warn(undefinedCost.place, 'The cost is no number, and is not judged.');
    else claims.push(readClaim(line, 'cost', 'the cost'));
  };
  const head: HeadLine[] = [
    ['COST', readCost],
    ['WIRELENGTH', (line) => claims.push(readClaim(line, 'hpwl', 'the wirelength'))],
    ['AREA', (line) => claims.push(readClaim(line, 'area', 'the area'))],
    [
      'WIDTH HEIGHT',
      (line) => claims.push(readClaim(line, 'width', 'the width'), readClaim(line, 'height', 'the height')),
    ],
    ['SECONDS', (line) => line.expect(/[\d.]\S*(\s+s\w*)?/y, 'the run time')],
  ];
  const body = readHead(file, head, 'NAME X1 Y1 X2 Y2', report);
  const contents = readPositions(body, report, (line, { name, x, y }) => {
    const far = readPoint(line);
    if (far.x > x && far.y > y)
      return { size: { width: sideBetween(x, far.x), height: sideBetween(y, far.y) } };
    const message = `The second corner of ${quote(name.text)} is not above and to the right of the first.`;
    throw new Fault(name.place, message, 'Give the lower-left corner, then the upper-right one.');
  });
  return { ...contents, claims, rule: 'ntu' };
};

export const readNthuResult: Reader = (file, report) => {
  const claims: ClaimEntry[] = [];
  const headers = new Headers();
  const readFigure = (line: Line) => {
    const isArea = /^a/i.test(line.expect(/(Wirelength|Area)\b\s*[:=]?/iy, 'Wirelength or Area').text);
    claims.push(readClaim(line, isArea ? 'area' : 'hpwl', isArea ? 'the area' : 'the wirelength'));
  };
  const readCount = (line: Line) =>
    line.accept(/Blocks\b\s*:?/iy) ?? (headers.accept(line) || line.refuse('Blocks, or their count'));
  const head: HeadLine[] = [
    ['Wirelength N, or Area N', readFigure],
    ['Blocks, or NumHardBlocks N, or NumSoftModules N', readCount],
  ];
  const body = readHead(file, head, 'NAME X Y TURNED, or NAME X Y WIDTH HEIGHT', report);
  const contents = readPositions(body, report, (line) => {
    const size = line.accept(/(?=[^\s#]+\s+[^\s#/])/y) && readSize(line);
    if (size && line.ended) return { size };
    const turned = line.expect(/[01](?![^\s#])/y, '1 or 0 for whether it is turned').text === '1';
    const orientation = turned ? 'E' : 'N';
    // Beside that flag, a size is the one before the turn.
    return { orientation, size: size && turnedSize(size, orientation) };
  });
  headers.compare({ '': contents.positions.length }, report);
  return { ...contents, claims, rule: 'nthu' };
};

export const readNycuResult: Reader = (file, report): Contents => {
  const claims: ClaimEntry[] = [];
  const figure = (letter: string, name: ClaimEntry['figure']): HeadLine => [
    `${letter} = ${name.toUpperCase()}`,
    (line) => {
      line.expect(new RegExp(`${letter}\\s*=`, 'iy'), `"${letter} ="`);
      claims.push(readClaim(line, name, `the ${name}`));
    },
  ];
  const body = readHead(file, [figure('A', 'area'), figure('R', 'aspect')], 'NAME X Y [R]', report);
  const contents = readPositions(body, report, (line) => ({ orientation: line.accept(/R\b/iy) ? 'E' : 'N' }));
  return { ...contents, claims, rule: 'nycu' };
};
