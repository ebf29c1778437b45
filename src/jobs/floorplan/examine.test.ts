import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatDiagnostic, InputError, Report } from '../../formats/diagnostic';
import { COURSE_PROBLEMS, toFiles, type Texts } from '../../formats/floorplan/test-support';
import { dataPath, hasData } from '../../testing/shared-data';
import { parseOptions, type OptionValues } from '../options';
import { examine } from './examine';
import { floorplanOptions } from './options';
import { floorplanSpec } from './spec';

function open(texts: Texts, options: OptionValues = {}) {
  const report = new Report();
  const examiner = examine(toFiles(texts), parseOptions(floorplanOptions, options, report), report);
  const judge = (name: string, text: string) => examiner.judge({ name, text }, report).result;
  return { given: examiner.given?.result, judge, messages: () => report.diagnostics.map(formatDiagnostic) };
}

const NETS = 'NetDegree: 2\nalu\nrom\nNetDegree: 2\nfifo\nclk\n';
const NTU = { 't.block': 'Outline: 10 8\nalu 5 3\nrom 3 4\nfifo 5 2\nclk terminal 0 8', 't.nets': NETS };
const BODY = 'alu 0 0 5 3\nrom 5 0 8 4\nfifo 0 3 5 5\n';
const RPT = `25.5\n11\n40\n8 5\n0.01\n${BODY}`;
const hard = (name: string, w: number, h: number) =>
  `${name} hardrectilinear 4 (0, 0) (0, ${h}) (${w}, ${h}) (${w}, 0)\n`;
const BLOCKS = `${hard('alu', 5, 3)}${hard('rom', 4, 3)}${hard('fifo', 5, 2)}clk terminal`;
const NTHU = {
  't.hardblocks': `NumHardRectilinearBlocks : 3\nNumTerminals : 1\n${BLOCKS}`,
  't.nets': NETS,
  't.pl': 'clk 0 8',
};
const bookshelf = (pl: string) => ({
  't.blocks': BLOCKS,
  't.nets': NETS,
  't.pl': `UCLA pl 1.0\n${pl}\nclk 0 8`,
});
const PLACED = 'alu 0 0\nrom 5 0 : E\nfifo 0 3';

describe('claims', () => {
  const verdicts = (text: string, options = {}) =>
    Object.fromEntries(
      open(NTU, options)
        .judge('a', text)
        .claims.map(({ figure, agrees }) => [figure, agrees]),
    );

  test('an NTU result is judged as it stands, and its cost only with α', () => {
    expect(open({ ...NTU, 't.rpt': RPT }).given).toMatchObject({
      given: 't.rpt',
      legal: true,
      hpwl: 11,
      area: 40,
      moves: 0,
    });
    expect(verdicts(RPT)).toEqual({ hpwl: true, area: true, width: true, height: true });
    expect([0.5, 0.6].map((alpha) => verdicts(RPT, { alpha }).cost)).toEqual([true, false]);
  });

  test.each([
    ['11', true],
    ['12', true],
    ['11.5', true],
    ['1.15e1', true],
    ['11.0', false],
    ['10', false],
    ['13', false],
  ])('a claim of %s for 11.5: %s', (claim, agrees) => {
    const { judge } = open({ ...NTU, 't.block': NTU['t.block'].replace('terminal 0 8', 'terminal 0 8.5') });
    expect(judge('a', RPT.replace('11', claim))).toMatchObject({
      legal: true,
      claims: { 0: { measured: 11.5, agrees } },
    });
  });

  test('comments, a unit of time and a cost that is no number do not keep a plan from being judged', () => {
    const text = `// mine\n${RPT.replace('25.5', '-nan').replace('0.01', '0.01 sec').replace('8 5', '8 5 // size')}`;
    expect(verdicts(text, { alpha: 0.5 })).toEqual({ hpwl: true, area: true, width: true, height: true });
  });

  test('a whole claim that is off by one is false, and the chip starts at the origin', () => {
    expect(verdicts(RPT.replace('11\n40', '10\n41'))).toMatchObject({ hpwl: false, area: false });
    expect(verdicts('0\n0\n45\n9 5\n0\nalu 1 0 6 3\nrom 6 0 9 4\nfifo 1 3 6 5')).toMatchObject({
      area: true,
      width: true,
    });
  });

  test('NTHU rounds centres down, and has an outline that only a flag can give', () => {
    const files = { ...NTHU, 't.floorplan': 'Wirelength 11\nBlocks\nalu 0 0 0\nrom 5 0 0\nfifo 0 3 0' };
    const { given, messages } = open(files);
    expect(given).toMatchObject({
      legal: true,
      hpwl: 11,
      claims: [{ figure: 'hpwl', measured: 11, agrees: true }],
    });
    expect(open(NTHU).judge('a', 'Wirelength 12\nBlocks\nalu 0 0 0\nrom 5 1 0\nfifo 0 4 0')).toMatchObject({
      hpwl: 11,
      claims: [{ measured: 11, agrees: false }],
    });
    expect(open(NTHU).judge('a', 'Wirelength 6\nBlocks\nalu 0 0 1\nrom 3 0 1\nfifo 0 5 0')).toMatchObject({
      hpwl: 8,
      claims: [{ measured: 7 }],
    });
    expect(messages()).toEqual([expect.stringContaining('--whitespace')]);
    expect(open(files, { whitespace: 0.8 }).given?.violations).toMatchObject([
      { kind: 'outside', blocks: ['rom'] },
    ]);
  });
});

describe('an answer cannot alter the problem', () => {
  test.each([
    ['rom 5 0 8 4', 'rom 4 0 7 4', ['alu and rom overlap.', 'fifo and rom overlap.']],
    ['rom 5 0 8 4', 'rom 8 0 11 4', ['rom lies outside the outline, by 1 on the right.']],
    ['rom 5 0 8 4', 'rom 5 0 7 4', ['rom is 2 × 4, and should be 3 × 4.']],
    ['rom 5 0 8 4', 'ram 5 0 8 4', ['ram is no block of the design.', 'rom has no place.']],
    ['rom 5 0 8 4', 'rom 5 0 8 4\nrom 5 4 8 8', ['rom is placed more than once.']],
    ['fifo 0 3 5 5\n', '', ['fifo has no place.']],
  ])('%j as %j', (from, to, faults) => {
    const result = open(NTU).judge('a.txt', RPT.replace(from, to));
    expect([result.legal, floorplanSpec.faults(result)]).toEqual([false, faults]);
  });

  test('fixed blocks and pads stay, and /FIXED excuses nothing', () => {
    const { judge, messages } = open(bookshelf('alu 0 0 /FIXED'), { rotate: false });
    const result = judge('a.pl', 'alu 0 5\nrom 5 0 : E /FIXED\nfifo 0 3\nclk 2 4');
    expect(result.violations.map(({ kind }) => kind)).toEqual(['moved', 'shape']);
    expect(result.hpwl).toBe(15);
    expect(messages()).toEqual([expect.stringMatching(/^a.pl:4.*stay where.*"clk"/)]);
    expect(judge('b.pl', 'rom 5 0\nfifo 0 3').legal).toBe(true);
  });

  test.each([
    ['', /empty/],
    ['25.5\n11\n', /^a.txt:2: .*ends before.*AREA/],
    ['25.5\n11\n40\n8 5\n0.01\n', /places no block/],
    [RPT.slice(0, -3), /^a.txt:8:.*Expected a number/],
    ['Segmentation fault', /^a.txt:1:1.*the cost/],
    ['alu 1 1 5 3\nrom 1 1 3 4\nfifo 1 1 5 2', /^a.txt:1:1.*do not fit the blocks/],
    [RPT.replace('alu 0 0 5', 'alu 0 0 x'), /^a.txt:6:9.*number/],
  ])('%j is an error', (text, message) => {
    const { judge, messages } = open(NTU);
    expect(() => judge('a.txt', text)).toThrow(InputError);
    expect(messages().filter((each) => each.includes('error:'))).toEqual([expect.stringMatching(message)]);
  });
});

describe('which plan is given', () => {
  test.each([
    ['only pads', '', undefined],
    ['all at one point', 'alu 0 0\nrom 0 0\nfifo 0 0', undefined],
    ['only fixed blocks', 'alu 0 0 /FIXED\nrom 5 0 /FIXED', undefined],
    ['a plan', PLACED, true],
    ['two of three at one point', 'alu 0 0\nrom 0 0\nfifo 0 3', false],
    ['a block missing', 'alu 0 0\nrom 5 0', false],
    ['a block twice', `${PLACED}\nalu 0 0`, false],
  ])('%s', (_, pl, legal) => {
    expect(open(bookshelf(pl)).given?.legal).toBe(legal);
  });

  test.each(['a.pl', 'z.pl', 'out/t.pl'])('%s is the plan beside the problem’s own', (name) => {
    const { given } = open({ ...bookshelf(PLACED), [name]: 'alu 0 0\nrom 0 0\nfifo 0 0\nclk 0 0' });
    expect(given).toMatchObject({ given: name, legal: false, hpwl: 10 });
  });

  test.skipIf(!hasData('floorplan')).each([
    ['gsrc-hard/n100', true],
    ['gsrc-soft/n100', true],
    ['mcnc-hard/hp', true],
    ['gsrc-soft/n200', undefined],
    ['mcnc-hard/apte', undefined],
    ['mcnc-hard/ami33', undefined],
    ['mcnc-soft/ami33', undefined],
  ])('the positions of %s', (stem, legal) => {
    const texts = ['blocks', 'nets', 'pl'].map((ending) => [
      `a.${ending}`,
      readFileSync(dataPath('floorplan', `${stem}.${ending}`), 'latin1'),
    ]);
    expect(open(Object.fromEntries(texts)).given?.legal).toBe(legal);
  });

  test('a plan with the block list’s name moves neither its fixed blocks nor its pads', () => {
    const table = { 't.csv': 'name,w,h,x,y,fixed\na,1,1,0,0,yes\nb,1,1,,,' };
    expect(open({ ...table, 't.pl': 'a 5 0\nb 1 0' }).given?.violations).toMatchObject([{ kind: 'moved' }]);
    const { given, messages } = open({ ...NTU, 't.pl': 'alu 0 0\nrom 5 0\nfifo 0 3\nclk 2 4' });
    expect([given?.hpwl, messages()]).toEqual([11, [expect.stringContaining('"clk"')]]);
  });

  test('a table that pins a block completes the problem’s own plan', () => {
    const { given } = open({ ...bookshelf(PLACED), 'pins.csv': 'name,x,y,fixed\nfifo,0,9,yes' });
    expect(given).toMatchObject({ legal: true, blocks: { 2: { y: 9 } } });
  });

  test('a result too broken to be recognised is an error, not ignored', () => {
    expect(() => open({ ...NTU, 't.rpt': 'cost?\n' })).toThrow(/^t.rpt:1/);
  });
});

test.each([
  ['cpu 0.00333333334 0.002 0 0\nbank 0.002 0.002 0.00333333333 0', true],
  ['cpu 0.00333333340 0.002 0 0\nbank 0.002 0.002 0.00333333330 0', false],
  ['a 333.333 900 1234.57 0\nb 1.23457 900 0 0\nc 500 900 1567.9 0', true],
  ['a 333.333 900 1234.57 0\nb 1.23457 900 0 0\nc 500 900 1567.8 0', false],
  ['a 100000 100000 0 0\nb 100000 100000 99999 0', false],
  ['a 0.000187 0.000180 0.000000 0.000000\nb 0.000187 0.000180 0.000186 0.000000', true],
  ['a 0.000187 0.000180 0.000000 0.000000\nb 0.000187 0.000180 0.000185 0.000000', false],
  ['a 20.5 20 0 0\nb 20 20 20.4 0', false],
  ['a 1000 1000 0 0\nb 1000 1000 999.9 0', false],
])('rounding is no overlap, and an overlap no rounding: %j', (text, legal) => {
  expect(open({ 't.flp': text }).given?.legal).toBe(legal);
});

describe('a file that is passed over is named, with the one that is judged', () => {
  test.each([
    ['pads.pl', 'UCLA pl 1.0\nclk 0 8', /from "t.pl", and not from "pads.pl"/],
    ['out/t.pl', 'UCLA pl 1.0\nclk 0 8', /from "t.pl", and not from "out\/t.pl"/],
    ['pins.csv', 'name,x,y,fixed\nfifo,0,9,yes', /from "t.pl", and not from "pins.csv"/],
    ['mine.txt', 'alu at 0, 0', /from "t.pl", and not from "mine.txt", which cannot be read/],
  ])('%s', (name, text, message) => {
    expect(open({ ...bookshelf(PLACED), [name]: text }).messages()).toContainEqual(
      expect.stringMatching(message),
    );
  });

  test('but not the problem’s own .pl', () => {
    expect(open({ ...bookshelf(PLACED), 'mine.pl': PLACED }).messages()).toEqual([]);
  });

  test('a plan beside a result with an odd head', () => {
    expect(open({ ...NTU, 'a.pl': PLACED, 'b.rpt': `8 5\n${BODY}` }).messages()).toContainEqual(
      expect.stringMatching(/from "b.rpt", and not from "a.pl"/),
    );
  });
});

test('in NYCU’s lab the chip runs from the origin, and its aspect is width over height', () => {
  const { judge } = open({ 't.in': '0.5 2\na 4 5\nb 6 5\nc 10 5' });
  const shifted = judge('a', 'A = 300\nR = 3\na 20 0\nb 24 0\nc 20 5');
  expect(floorplanSpec.faults(shifted)).toEqual([
    'The chip’s width over height, from the origin, is 3, and should be from 0.5 to 2.',
  ]);
  expect(judge('a', 'A = 200\nR = 2\na 0 5\nb 4 5\nc 10 5')).toMatchObject({
    legal: true,
    area: 200,
    deadSpace: 0.5,
  });
});

test.each([
  [{ 't.block': NTU['t.block'], 't.rpt': RPT }, ['area', 'width', 'height'], /No nets.*cost and wirelength/],
  [
    { ...NTHU, 't.pl': '', 't.out': 'Wirelength 11\nBlocks\nalu 0 0 0' },
    [],
    /pads have no position.*wirelength/,
  ],
])('claims that need missing wires are left out: %#', (files, figures, message) => {
  const { given, messages } = open(files, { alpha: 0.5 });
  expect(given?.claims.map(({ figure }) => figure)).toEqual(figures);
  expect(messages()).toContainEqual(expect.stringMatching(message));
});

test('a flag that replaces the file’s outline is warned of', () => {
  expect(open(NTU, { whitespace: 11 / 37, aspect: 3 }).messages()).toEqual([
    expect.stringMatching(/4 × 12.*10 × 8/),
  ]);
});

test.each([
  [RPT.replace('11', '99'), 'hpwl', undefined],
  [RPT.replace('11', '4.5'), 'hpwl', 'the claim is the figure without the pads'],
  [RPT.replace('40', '80'), 'area', 'the claim is the figure for the outline'],
  [
    '0\n9\n0\n0 0\n0\nalu 0 0 3 5\nrom 5 0 8 4\nfifo 0 5 5 7',
    'hpwl',
    'the claim is the figure for centres rounded down',
  ],
])('a claim that differs names the rule that gives it, if any: %#', (text, figure, rule) => {
  const claim = open(NTU)
    .judge('a', text)
    .claims.find((each) => each.figure === figure);
  expect([claim?.agrees, claim?.rule]).toEqual([false, rule]);
});

describe('faults give their cause and size', () => {
  const TABLE = 'name,w,h,area,min aspect,max aspect,rotatable\n';
  test.each([
    ['a,4,2,,,,', 'a 0 0 DIMS = (4, 2) : E', {}, 'a is 4 × 2, and should be 2 × 4 when turned.'],
    ['a,4,2,,,,no', 'a 0 0 : E', {}, 'a is turned, and may not be.'],
    ['a,4.0001,2,,,,', 'a 0 0 DIMS = (4, 2)', {}, 'a is 4 × 2, and should be 4.0001 × 2.'],
    ['a,4,2,,,,', 'a -3 0', {}, 'a lies left of the origin by 3.'],
    ['a,4,2,,,,', 'a 3 0', { outline: '5x' }, 'a passes the width limit of 5 by 2.'],
    [
      'a,4,2,,,,',
      'a -1 4',
      { outline: '5x5' },
      'a lies outside the outline, by 1 on the left and by 1 at the top.',
    ],
    [
      'a,,,16,0.5,2,',
      'a 0 0 DIMS = (4, 3)',
      {},
      'a has a shape that is not allowed: 4 × 3; its area is 12, less than 16.',
    ],
    [
      'a,,,16,0.5,2,',
      'a 0 0 DIMS = (2, 8)',
      {},
      'a has a shape that is not allowed: 2 × 8; its height over width is 4, and should be from 0.5 to 2.',
    ],
  ])('%s as %s', (row, pl, options, fault) => {
    expect(floorplanSpec.faults(open({ 't.csv': TABLE + row }, options).judge('a.pl', pl))).toEqual([fault]);
  });
});

describe('a result with an odd head is judged', () => {
  const ALL = { cost: 25.5, hpwl: 11, area: 40, width: 8, height: 5 };
  test.each([
    [`25.5\n11\n40\n8 5\n${BODY}`, ALL],
    [`Cost: 25.5\nWirelength: 11\nArea: 40\n8 5\nRuntime: 0.2 s\n${BODY}`, ALL],
    [`${RPT}Done!`, ALL],
    [`Total area = 40\nHPWL 11\nSize 8 5\n${BODY}`, { area: 40, hpwl: 11, width: 8, height: 5 }],
    [`11\n40\n0.2\n8 5\n${BODY}`, {}],
    [`8 5\n${BODY}`, {}],
    [BODY, {}],
  ])('%j', (text, claimed) => {
    const { given, messages } = open({ ...NTU, 't.rpt': text }, { alpha: 0.5 });
    expect(given).toMatchObject({ legal: true, hpwl: 11 });
    expect(Object.fromEntries(given?.claims.map((each) => [each.figure, each.claimed]) ?? [])).toEqual(
      claimed,
    );
    expect(messages()).toEqual([expect.stringMatching(/head is not|"Done!"/)]);
  });

  test('NTHU’s soft form without its wirelength', () => {
    const files = {
      't.txt': COURSE_PROBLEMS['nthu-soft'],
      't.floorplan': 'NumSoftModules 2\ndsp 2 0 6 6\ncache 8 0 4 6',
    };
    expect(open(files).given).toMatchObject({ legal: true, claims: [], weightedHpwl: 40 * 5 + 5 * 10.5 });
  });
});

test('HotFloorplan’s fillers are dead space', () => {
  const flp = 'a 2 2 0 0\nb 1 1 2 0\n_0 1 0.5 2 1\n_1 1 0.5 2 1.5';
  const { given } = open({ 't.desc': 'a 4 1 2 1\nb 1 1 2 1', 'out.flp': flp });
  expect(given).toMatchObject({ legal: true, deadSpace: expect.closeTo(1 / 6) });
});
