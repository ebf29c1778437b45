import { describe, expect, test } from 'vitest';
import { Report } from '../diagnostic';
import { readDesign } from './read-design';
import { BOOKSHELF, designOf, messagesOf, SAMPLES, toFiles, tryRead, YAL } from './test-support';
import { writeDesign } from './write-design';

describe.each(Object.entries(SAMPLES))('%s', (_, texts) => {
  test('reads with no diagnostic', () => expect(tryRead(texts).diagnostics).toEqual([]));

  test('reads without names, in any order', () => {
    const files = toFiles(texts)
      .reverse()
      .map(({ text }, index) => ({ name: `file${index}`, text }));
    expect({ ...designOf(files), name: 'chip' }).toEqual(designOf(texts));
  });

  test('is written and read back', () =>
    expect(designOf(writeDesign(designOf(texts)))).toEqual(designOf(texts)));
});

test('Bookshelf gives shapes, offsets, placements and places', () => {
  const { design, places } = readDesign(toFiles(BOOKSHELF), new Report());
  expect(design).toMatchObject({
    name: 'chip',
    blocks: [
      { width: 4, height: 2, fixed: false, placement: { w: 2, h: 4, orientation: 'E' } },
      { soft: { area: 12, minAspect: 0.25, maxAspect: 2 }, fixed: true, placement: { x: 2, w: 3, h: 4 } },
    ],
    pads: [{ name: 'clk', x: 0, y: 9 }],
    nets: [
      { name: 'clock', pins: [{ block: 0, dx: -0.5, dy: 0.483 }, { block: 1 }], pads: [0] },
      { pins: [{ dx: 0.25, dy: -0.5 }, { block: 0 }] },
    ],
  });
  expect(places[1]).toEqual({ file: 'chip.blocks', line: 7, column: 1, length: 3 });
});

test('keywords may be in any case', () => {
  const lower = toFiles(BOOKSHELF).map(({ name, text }) => ({ name, text: text.toLowerCase() }));
  expect(designOf(lower)).toEqual(designOf(BOOKSHELF));
  expect(designOf({ 'a.yal': YAL.toLowerCase() }).blocks).toEqual(designOf(SAMPLES.yal).blocks);
});

test('YAL shifts origins and keeps both pads of one name', () => {
  expect(designOf(SAMPLES.yal)).toMatchObject({
    outline: { width: 9, height: 10 },
    blocks: [{ name: 'alu', width: 4, height: 2 }, { name: 'rom' }],
    pads: [
      { name: 'VDD', x: 0, y: 2 },
      { name: 'VDD@1', x: 9, y: 10 },
    ],
    nets: [
      {
        name: 'bus',
        pins: [
          { dx: 0.5, dy: 0 },
          { dx: 0, dy: -0.5 },
        ],
      },
      { name: 'VDD', pads: [0, 1] },
    ],
  });
});

test('YAL names blocks after instances once a module is used twice', () => {
  const { blocks } = designOf({ 'a.yal': YAL.replace('C_1 rom bus;', 'C_1 rom bus; C_2 rom bus;') });
  expect(blocks.map(({ name }) => name)).toEqual(['C_0', 'C_1', 'C_2']);
});

test('HotSpot aspects are inverted, and connections are nets', () => {
  expect(designOf(SAMPLES.desc)).toMatchObject({
    blocks: [{ soft: { area: 4e-6, minAspect: 0.25, maxAspect: 1 }, rotatable: true }, { rotatable: false }],
    nets: [{ pins: [{ block: 0 }, { block: 1 }] }],
  });
});

const edited = (name, from, to) => ({ ...BOOKSHELF, [name]: BOOKSHELF[name].replace(from, to) });
const plan = (entry) => `{"blocks": [\n${entry}]}`;

test.each([
  [edited('chip.nets', 'NumPins : 5', 'NumPins : 7'), /^chip.nets:3:1.*says 7.*has 5/],
  [edited('chip.nets', 'NetDegree : 2', 'NetDegree : 9'), /^chip.nets:9:1.*says 9/],
  [edited('chip.blocks', 'NumTerminals : 1', 'clk terminal'), /^chip.blocks:8:1.*twice/],
  [edited('chip.blocks', '4 (0, 0) (0, 2) (4, 2)', '6 (0,0) (0,2) (1,2) (1,1) (4,1)'), /bounding box/],
  [edited('chip.pl', 'clk 0 9', ''), /^chip.blocks:8:1.*no position/],
  [edited('chip.pl', 'alu', 'alv'), /^chip.pl:2:1.*Did you mean "alu"/],
  [edited('chip.pl', '(3, 4)', '(3, 5)'), /shape does not allow/],
  [edited('chip.nets', /.*/s, ''), /lists no blocks, nets/],
  [{ ...SAMPLES.csv, 'a.pl': 'alv 0 0' }, /taken as pads.*Did you mean "alu"/],
  [{ ...BOOKSHELF, 'notes.txt': 'Hello' }, /^notes.txt.*ignored/],
  [{ ...BOOKSHELF, 'a.aux': 'Plan : chip.blocks chip.wts' }, /^a.aux:1:20\+8.*counts once/],
])('warns and reads on: %#', (texts, pattern) => {
  expect(messagesOf(texts, 'error')).toEqual([]);
  expect(messagesOf(texts, 'warning')).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  [edited('chip.blocks', '12 0.5', '-12 0.5'), /^chip.blocks:7:21\+3.*above zero for the area/],
  [edited('chip.blocks', '12 0.5', '12 0,5'), /^chip.blocks:7:24\+3.*decimal point/],
  [edited('chip.blocks', '12 0.5', '1e999 0.5'), /^chip.blocks:7:21\+5.*finite/],
  [edited('chip.blocks', ' (4, 0)', ''), /^chip.blocks:6:21\+1 Expected 4 corners, found 3/],
  [edited('chip.blocks', 'rom', 'alu'), /^chip.blocks:7:1\+3.*chip.blocks:6:1/],
  [edited('chip.nets', 'rom I', '  ron I'), /^chip.nets:8:3\+3.*Did you mean "rom"/],
  [edited('chip.pl', ': E', ': Q'), /^chip.pl:2:11\+1.*orientation/],
  [{ 'a.block': 'alu 4' }, /^a.block:1:6\+1.*height, found nothing/],
  [{ 'a.flp': 'alu 4 2 0 zero' }, /^a.flp:1:11\+4/],
  [{ 'a.desc': 'alu 4 1 2 maybe' }, /^a.desc:1:11\+5/],
  [{ 'a.yal': YAL.replace('C_1 rom', 'C_1 ron') }, /^a.yal:13:13\+3.*Did you mean "rom"/],
  [{ 'a.yal': YAL.replace('GENERAL;', 'GENERAL') }, /^a.yal:3:2\+10 Expected ";"/],
  [{ 'a.yal': YAL.slice(0, -10) }, /ends inside the module "top"/],
  [{ 'a.json': plan('{"name": "a", "x": 0, "y": 0, "w": "4", "h": 1}') }, /^a.json:2:36\+3.*blocks\[0\].w/],
  [{ 'a.json': plan('{"name" "a"}') }, /^a.json:2:9\+3.*colon expected/],
  [{ 'a.json': '['.repeat(50_000) }, /nests more than 100/],
  [{ 'a.nets': BOOKSHELF['chip.nets'] }, /block list is missing/],
  [{ ...BOOKSHELF, ...SAMPLES.csv }, /"chip.blocks" and "chip.csv".*Choose one/],
  [{ ...SAMPLES.desc, 'b.flp': 'cache 1 1 0 0' }, /2 block lists/],
  [{ ...BOOKSHELF, 'b.nets': BOOKSHELF['chip.nets'] }, /2 lists of nets/],
  [{ ...BOOKSHELF, 'a.aux': 'Plan : chip.blocks b.nets' }, /^a.aux:1:20\+6/],
  [
    { 'a.block': Array.from({ length: 10_001 }, (_, i) => `b${i} 1 1`).join('\n') },
    /^a.block:10001:1.*limit/,
  ],
])('refuses with place and cause: %#', (texts, pattern) => {
  expect(tryRead(texts).design).toBeUndefined();
  expect(messagesOf(texts, 'error')).toEqual([expect.stringMatching(pattern)]);
});

describe('a placement beside a design', () => {
  test('plan JSON overrides the blocks that it names', () => {
    const json = plan('{"name": "rom", "x": 7, "y": 0, "w": 4, "h": 3}');
    expect(designOf({ 'a.json': json, ...BOOKSHELF }).blocks).toMatchObject([
      { placement: { orientation: 'E' } },
      { fixed: false, placement: { x: 7, w: 4 } },
    ]);
  });

  test.each([
    { 'a.flp': 'alu 2 4 5 6' },
    { 'a.csv': 'name,x,y,w,h\nalu,5,6,2,4' },
    { 'a.csv': 'name,x,y,orient\nalu,5,6,e' },
  ])('%j turns the block', (texts) => {
    const { blocks } = designOf({ ...texts, ...SAMPLES.ntu });
    expect(blocks[0].placement).toEqual({ x: 5, y: 6, w: 2, h: 4, orientation: 'E' });
  });
});
