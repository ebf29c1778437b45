/** The result files of NTU's, NTHU's and NYCU's courses: some figures, then a line a block. See docs/course-formats.md. */
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import type { SourceFile } from '../source';
import { quote } from '../wording';
import {
  emptyContents,
  readPoint,
  readSize,
  sizeBetween,
  turnedSize,
  type ClaimEntry,
  type Contents,
  type PositionEntry,
  type Reader,
} from './contents';
import { Headers } from './headers';
import { splitResult, sureClaims } from './loose-result';
import { trial } from './trial';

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

interface ResultForm {
  rule: 'ntu' | 'nthu' | 'nycu';
  /** Reading it fills `claims`. */
  head: HeadLine[];
  claims: ClaimEntry[];
  usage: string;
  /** What follows a block's name and corner. */
  readRest: (line: Line, at: PositionEntry) => Partial<PositionEntry>;
}

function readResult(
  file: SourceFile,
  { rule, head, claims, usage, readRest }: ResultForm,
  report: Report,
): Contents {
  const contents: Contents = { ...emptyContents(), claims, rule };
  const parts = splitResult(file, { ntu: 4, nthu: 3, nycu: 2 }[rule]);
  const readUsualHead = (top: SourceFile) => (own: Report) => readHead(top, head, usage, own).next().done;
  if (parts && !trial(readUsualHead(parts.head), report)) {
    contents.claims = sureClaims(parts.head, rule === 'ntu');
    contents.presumedForm = usage;
    const taken = contents.claims.length > 0 ? 'only figures that leave no doubt' : 'no figures';
    const message = `The head is not in the course’s form, so ${taken} are taken as claims.`;
    report.warn(
      { file: file.name, line: 1 },
      message,
      `Write it as: ${head.map(([form]) => form).join(' / ')}`,
    );
  }
  readEach(parts ? linesOf(parts.body, usage) : readHead(file, head, usage, report), report, (line) => {
    const at = { name: line.name(), ...readPoint(line) };
    contents.positions.push({ ...at, ...readRest(line, at) });
    line.end();
  });
  const after = parts && [...linesOf(parts.tail, usage)].at(0)?.accept(/.+/y);
  if (after)
    report.warn(
      after.place,
      `What follows the last block is ignored: ${quote(after.text.trim())}.`,
      'Remove it.',
    );
  return contents;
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
  const readRest: ResultForm['readRest'] = (line, at) => ({
    size: sizeBetween(at, readPoint(line), at.name),
  });
  return readResult(file, { rule: 'ntu', head, claims, usage: 'NAME X1 Y1 X2 Y2', readRest }, report);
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
  const readRest: ResultForm['readRest'] = (line) => {
    const size = line.accept(/(?=[^\s#]+\s+[^\s#/])/y) && readSize(line);
    if (size && line.ended) return { size };
    const turned = line.expect(/[01](?![^\s#])/y, '1 or 0 for whether it is turned').text === '1';
    const orientation = turned ? 'E' : 'N';
    // Beside that flag, a size is the one before the turn.
    return { orientation, size: size && turnedSize(size, orientation) };
  };
  const usage = 'NAME X Y TURNED, or NAME X Y WIDTH HEIGHT';
  const contents = readResult(file, { rule: 'nthu', head, claims, usage, readRest }, report);
  headers.compare({ '': contents.positions.length }, report);
  return contents;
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
  const head = [figure('A', 'area'), figure('R', 'aspect')];
  const readRest: ResultForm['readRest'] = (line) => ({ orientation: line.accept(/R\b/iy) ? 'E' : 'N' });
  return readResult(file, { rule: 'nycu', head, claims, usage: 'NAME X Y [R]', readRest }, report);
};
