import { expect, test } from 'vitest';
import { givenPlan } from '../../engine/floorplan/design';
import { turnOffset } from '../../engine/geometry';
import { BOOKSHELF, COURSE_PROBLEMS, designOf, messagesOf, SAMPLES } from './test-support';
import { writePlanCsv } from './write-csv';
import { writeDesign } from './write-design';
import { writeFlp } from './write-flp';

const edited = (course: keyof typeof COURSE_PROBLEMS, from: string, to: string) => ({
  'a.txt': COURSE_PROBLEMS[course].replace(from, to),
});
const MICRONS = { 'a.csv': 'name,width (um),height (um)\nsram,100,50' };

test('NTHU’s one file has pads and nets, or symmetry groups', () => {
  expect(designOf(SAMPLES['nthu-pads'])).toMatchObject({
    blocks: [{ name: 'alu', width: 5, height: 3 }, {}, {}],
    pads: [{ name: 'clk', x: 0, y: 8 }],
    nets: [
      { name: 'a', pins: [{ block: 0 }, { block: 1 }] },
      { pins: [{ block: 2 }], pads: [0] },
    ],
    course: 'nthu-pads',
  });
  expect(designOf(SAMPLES['nthu-symmetry']).symmetry).toEqual([
    { name: 'amp', pairs: [[0, 1]], selves: [2] },
  ]);
});

test('ICCAD 2023 and NTHU’s soft form state the same design', () => {
  const design = designOf(SAMPLES.iccad);
  expect(design).toMatchObject({
    outline: { width: 12, height: 9 },
    integer: true,
    blocks: [
      { soft: { area: 36, minAspect: 0.5, maxAspect: 2 } },
      {},
      { fixed: true, placement: { w: 2, h: 3 } },
    ],
    nets: [{ weight: 40 }, { weight: 5 }],
  });
  expect(designOf(SAMPLES['nthu-soft'])).toEqual({ ...design, course: 'nthu-soft' });
});

test('the aspects of NYCU’s and Georgia Tech’s lists are width / height', () => {
  expect(designOf({ 'a.block': COURSE_PROBLEMS.nycu }).aspectRange).toEqual({ min: 0.625, max: 1.25 });
  expect(designOf(SAMPLES.ilp).blocks).toMatchObject([
    { name: 'hard1', width: 5, height: 3 },
    { name: 'hard2' },
    { name: 'soft1', soft: { area: 10, minAspect: 0.25, maxAspect: 2 } },
  ]);
});

test('a 3D-ICE element of several rectangles is a block for each', () => {
  const texts = { 'a.flp': 'L : rectangle (5, 0, 2, 3) ; rectangle (0, 3, 7, 1) ;\n power values 1,\n 2 ;' };
  expect(designOf(texts).unit).toBe(1e-6);
  expect(givenPlan(designOf(texts))).toMatchObject([
    { name: 'L.1', x: 5, w: 2 },
    { name: 'L.2', y: 3, h: 1 },
  ]);
  expect(messagesOf(texts, 'warning')).toEqual([
    expect.stringContaining('"L.1"'),
    expect.stringContaining('"power"'),
  ]);
});

test('a table ties blocks to edges, regions and axes', () => {
  expect(designOf(SAMPLES.ties)).toMatchObject({
    blocks: [{ edges: ['left', 'top'] }, { region: { x: 0, y: 1, w: 9, h: 8 } }, {}],
    symmetry: [{ name: 'g', pairs: [[0, 1]], selves: [2] }],
    aspectRange: { min: 0.5, max: 2 },
    integer: true,
    unit: 1e-3,
  });
});

test('weights come from .wts and from HotSpot’s densities, and survive nets of one name', () => {
  const weights = ({ nets }) => nets.map(({ weight }) => weight);
  const design = designOf(SAMPLES.weights);
  expect(weights(design)).toEqual([2.5, undefined]);
  expect(weights(designOf({ 'a.desc': 'a 4 1 2 1\nb 4 1 2 1\na b 3' }))).toEqual([3]);
  expect(weights(designOf({ 'a.flp': 'a 4 2 0 0\nb 4 2 4 0\na b 0.5' }))).toEqual([0.5]);
  design.nets = [7, undefined, 0].map((weight) => ({ ...design.nets[0], weight }));
  expect(weights(designOf(writeDesign(design)))).toEqual([7, 1, 0]);
});

test('placements are converted to the block list’s unit, and exports keep or convert it', () => {
  const design = designOf({ ...MICRONS, 'place.csv': 'name,x (mm),y (mm),fixed\nsram,0.2,0.1,yes' });
  const plan = givenPlan(design) ?? [];
  expect(plan).toMatchObject([{ x: 200, y: 100, w: 100, h: 50 }]);
  const flp = writeFlp(design, plan);
  expect(flp).toContain('sram\t0.0001\t0.00005\t0.0002\t0.0001');
  expect(givenPlan(designOf({ ...MICRONS, 'a.flp': flp }))).toEqual(plan);
  expect(designOf({ 'a.csv': writePlanCsv(design, plan) }).unit).toBe(1e-6);
  expect(givenPlan(designOf({ ...MICRONS, 'a.flp': 'sram 100 50 200 100' }))).toEqual(plan);
});

test('colons, slashes and suffixes of Bookshelf and NTU files may vary', () => {
  const texts = Object.entries(BOOKSHELF).map(([name, text]) => [
    name,
    text
      .replace(/(Num\w+|NetDegree) :/g, '$1')
      .replace('clk terminal', 'clk terminal_NI')
      .replace('/FIXED', 'FIXED'),
  ]);
  expect(designOf(Object.fromEntries(texts))).toEqual(designOf(BOOKSHELF));
  expect(designOf({ 'a.block': 'Outline 9 8\nalu 4 2' })).toMatchObject({
    outline: { width: 9 },
    blocks: [{ name: 'alu' }],
  });
});

test.each([
  [edited('nthu-pads', 'Net a 2', 'Net a 3'), /^a.txt:10:5.*says 3, but has 2/],
  [edited('iccad', 'CONNECTION 2', 'CONNECTION 3'), /^a.txt:7:1.*says 3.*has 2/],
  [{ ...BOOKSHELF, 'a.wts': 'UCLA wts 1.0\nalu 1\nclk 0' }, /^a.wts:2:1.*blocks and pads are not used/],
  [{ ...BOOKSHELF, 'a.txt': '\n' }, /"a.txt" is empty/],
  [{ ...BOOKSHELF, 'a.wts': 'clok 2' }, /^a.wts:1:1.*match no net/],
  [
    { ...BOOKSHELF, 'a.stk': 'material SILICON :\n thermal conductivity 1.3e-4 ;' },
    /3D-ICE stack, which Kiln does not read/,
  ],
  [{ ...BOOKSHELF, 'a.csv': 'name,x (mm),y (mm)\nalu,0,0' }, /in mm, but the block list states no unit/],
  [
    { ...BOOKSHELF, 'a.csv': 'name,x,y,edge\nalu,0,0,top' },
    /^a.csv:2:9.*only in the table that is the block list/,
  ],
])('warns and reads on: %#', (texts, pattern) => {
  expect(messagesOf(texts, 'error')).toEqual([]);
  expect(messagesOf(texts, 'warning')).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  [edited('nthu-pads', 'Pin rom', 'Pin ron'), /^a.txt:12:5.*Did you mean "rom"/],
  [edited('nthu-pads', 'Pad clk 0 8', 'Port clk 0 8'), /^a.txt:7:1.*keyword/],
  [edited('nthu-symmetry', 'SymSelf tail', 'SymPair tail inn'), /^a.txt:10:14.*already has another/],
  [edited('iccad', 'phy 5', 'phy -5'), /^a.txt:9:11.*zero or more/],
  [{ 'a.ilp': 'soft - 1\n10,0.5' }, /^a.ilp:2:7.*greatest aspect/],
  [{ 'a.flp': 'cpu :\n position 0, 0 ;' }, /^a.flp:1:1.*lacks/],
  [{ 'a.csv': 'name,w,h,edge\na,1,1,north' }, /^a.csv:2:7.*left, right/],
  [{ 'a.csv': 'name,w,h,region x\na,1,1,0' }, /Add a column "region y"/],
])('refuses with place and cause: %#', (texts, pattern) => {
  expect(messagesOf(texts, 'error')).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  ['a.block', 'a 1 1\n'],
  ['a.flp', 'a 1 1 0 0\n'],
  ['a.desc', 'a 1 1 1 1\n'],
  ['a.blocks', 'a softrectangular 1 1 1\n'],
])('%s is given up at the limit, before the faults that follow', (name, line) => {
  expect(messagesOf({ [name]: `${line.repeat(10_001)}?` }, 'error')).toEqual([
    expect.stringMatching(/:10001:1.*limit/),
  ]);
});

test('a .block file may have symmetry groups, and pads that only its counts tell from blocks', () => {
  const groups = 'NumBlocks: 4\na 4 2\nb 4 2\nc 3 3\nd 1 1\nSymmetry Group\na b\nc\nSymmetry Group\nd';
  expect(designOf({ 'a.in': groups }).symmetry).toMatchObject([
    { pairs: [[0, 1]], selves: [2] },
    { pairs: [], selves: [3] },
  ]);
  const pads = { 'a.block': 'NumBlocks: 1\nNumTerminals: 1\na 4 2\nclk 30 20' };
  expect(designOf(pads)).toMatchObject({ blocks: [{ name: 'a' }], pads: [{ name: 'clk', x: 30, y: 20 }] });
  expect(messagesOf(pads, 'warning')).toEqual([expect.stringContaining('"clk"')]);
});

test.each(['llx,lly,urx,ury', 'x1,y1,x2,y2', 'left,bottom,right,top'])(
  'a table gives corners as %s',
  (header) => {
    expect(givenPlan(designOf({ 'a.csv': `name,${header}\na,0.1,2,0.3,5` }))).toMatchObject([
      { x: 0.1, y: 2, w: 0.2, h: 3 },
    ]);
    expect(messagesOf({ 'a.csv': `name,${header}\na,3,2,1,5` }, 'error')).toEqual([
      expect.stringContaining('second corner'),
    ]);
  },
);

test.each([
  ['R0', 1, 2],
  ['R90', -2, 1],
  ['R180', -1, -2],
  ['R270', 2, -1],
  ['MX', 1, -2],
  ['MY', -1, 2],
  ['MXR90', 2, 1],
  ['MYR90', -2, -1],
])('the orientation %s takes (1, 2) to (%d, %d)', (name, x, y) => {
  const [{ orientation }] = givenPlan(designOf({ 'a.csv': `name,w,h,x,y,orient\na,4,2,0,0,${name}` })) ?? [];
  expect(turnOffset({ dx: 1, dy: 2 }, orientation)).toEqual({ x, y });
});

test.each(['outline,4 mm,3 mm', 'outline,4mm,3000um', 'Outline: 4 x 3 mm', 'outline (mm),4,3'])(
  '%s',
  (row) => {
    expect(designOf({ 'a.csv': `${row}\nname,w (um),h (um)\na,4,2` }).outline).toEqual({
      width: 4000,
      height: 3000,
    });
  },
);
