/**
 * The one-file assignments of NTHU's CS6135, with a keyword on every line: hard blocks with pads and nets, hard blocks
 * with symmetry groups, or soft and fixed modules with weighted nets. Samples:
 * https://github.com/933yee/NTHU_VLSI_Physical_Design_Automation
 */
import type { Course } from '../../engine/floorplan/design';
import type { Report } from '../diagnostic';
import { Fault, readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import type { Token } from '../locate';
import { quote } from '../wording';
import {
  addWithinLimit,
  emptyContents,
  hardShape,
  readPoint,
  readSize,
  type Contents,
  type Reader,
  type SymmetryEntry,
} from './contents';
import { Headers } from './headers';
import { addConnection, addFixedModule, addSoftModule } from './read-iccad';

/** A net or a symmetry group, with the number of lines that it says it has. */
interface Group {
  name: Token;
  declared: number;
  found: number;
}

export const readNthu: Reader = (file, report) => {
  const contents: Contents = emptyContents();
  const { blocks, pads, nets, positions } = contents;
  const symmetry: SymmetryEntry[] = [];
  const [netGroups, symmetryGroups]: Group[][] = [[], []];
  const open = (groups: Group[], line: Line) => {
    const group = { name: line.name(), declared: line.number('the count'), found: 0 };
    groups.push(group);
    return group.name.text;
  };
  const tie = (name: Token, mirror?: Token) =>
    symmetry.push({ group: joined(symmetryGroups, name, 'SymGroup'), name, mirror });
  const statements: Record<string, (line: Line) => void> = {
    'HardBlock NAME WIDTH HEIGHT': (line) =>
      addWithinLimit(blocks, { name: line.name(), shape: hardShape(readSize(line)) }, report),
    'Pad NAME X Y': (line) => pads.push({ name: line.name(), at: readPoint(line) }),
    'Net NAME DEGREE, or Net MODULE MODULE WEIGHT': (line) => {
      if (line.accept(/(?=\S+\s+[^\s#]+\s+[^\s#/])/y)) addConnection(contents, line);
      else nets.push({ name: open(netGroups, line), pins: [] });
    },
    'Pin NAME': (line) => {
      const name = line.name();
      joined(netGroups, name, 'Net');
      nets[nets.length - 1].pins.push({ name });
    },
    'SymGroup NAME COUNT': (line) => open(symmetryGroups, line),
    'SymPair BLOCK BLOCK': (line) => tie(line.name(), line.name()),
    'SymSelf BLOCK': (line) => tie(line.name()),
    'ChipSize WIDTH HEIGHT': (line) => (contents.outline = readSize(line)),
    'SoftModule NAME AREA': (line) => addSoftModule(contents, line, report),
    'FixedModule NAME X Y WIDTH HEIGHT': (line) => addFixedModule(contents, line, report),
  };
  const usages = new Map(Object.keys(statements).map((usage) => [usage.split(' ')[0].toLowerCase(), usage]));
  const keyword = new RegExp(`(${[...usages.keys()].join('|')})\\b`, 'iy');
  const headers = new Headers();
  readEach(
    linesOf(file, 'HardBlock NAME WIDTH HEIGHT, or another keyword and its fields'),
    report,
    (line) => {
      if (headers.accept(line)) return;
      line.usage = usages.get(line.expect(keyword, 'a keyword of the course').text.toLowerCase()) ?? '';
      statements[line.usage](line);
      line.end();
    },
  );
  const [fixed, soft] = [positions.length, blocks.filter(({ shape }) => shape.soft).length];
  const counts = { hard: blocks.length - soft - fixed, soft, fixed, pads: pads.length, nets: nets.length };
  headers.compare({ ...counts, symgroups: symmetryGroups.length }, report);
  if (!report.failed) warnOfCounts([...netGroups, ...symmetryGroups], report);
  const course: Course = contents.outline
    ? 'nthu-soft'
    : /^\s*NumSym/im.test(file.text)
      ? 'nthu-symmetry'
      : 'nthu-pads';
  const integer = blocks.every(
    ({ shape }) => shape.soft ?? [shape.width, shape.height].every(Number.isInteger),
  );
  return { ...contents, symmetry, course, integer };
};

/** Counts a member of the last group, and gives that group's name. */
function joined(groups: Group[], member: Token, keyword: string): string {
  const group = groups.at(-1);
  if (!group)
    throw new Fault(
      member.place,
      `Expected a ${keyword} line before ${quote(member.text)}.`,
      `Add: ${keyword} NAME COUNT`,
    );
  group.found++;
  return group.name.text;
}

function warnOfCounts(groups: Group[], report: Report): void {
  for (const { name, declared, found } of groups) {
    if (declared === found) continue;
    const message = `${quote(name.text)} says ${declared}, but has ${found}, which are used.`;
    report.warn(name.place, message, `Change it to ${found}, unless lines are missing.`);
  }
}
