import { expect, test } from 'vitest';
import { detectFormat, namedCompanions } from './detect';

test.each([
  ['a.pl', 'NumNets : 0', 'nets'],
  ['a.blocks', 'UCSC blocks 1.0\nalu 0 0', 'pl'],
  ['a.YAL', 'broken', 'yal'],
  ['a.flp', 'alu 1 1 1 1', 'flp'],
  ['a.pl', 'p1 3 4', 'pl'],
  ['a.txt', 'alu 3 4', 'ntu'],
  ['a.txt', 'name width height\nalu 3 4', 'ntu'],
  ['a.txt', 'alu;3,5;4', 'csv'],
  ['a.txt', 'My chip\nBlock\tArea (mm²)\nalu\t4', 'csv'],
  ['README', 'These blocks have a name, a width and a height.', undefined],
  ['a.net', 'NetDegree : 2\na B\nb B', 'nets'],
  ['a.net', '* a.asc\nR1 a 0 1k\n.tran 1m', 'spice'],
  ['a.txt', 'My filter\nR1 a 0 1k\n.END', 'spice'],
  ['a.net', 'R1 a 0 1k', 'spice-include'],
  ['a.sp', '.subckt inv a y\n.ends', 'spice-include'],
  ['a.pm', '.model n nmos\n.end', 'spice-include'],
  ['a.out', 'Title: rc\nPlotname: AC Analysis', 'raw'],
  ['empty', '', undefined],
])('%s holding %j is %s', (name, text, id) => {
  expect(detectFormat({ name, text })?.id).toBe(id);
});

test('an .aux names companions', () => {
  expect(namedCompanions({ name: 'a', text: '# x\nFloorplan : a.blocks  a.nets\n' })).toEqual([
    'a.blocks',
    'a.nets',
  ]);
  expect(namedCompanions({ name: 'a.nets', text: 'NumNets : 1' })).toEqual([]);
});

test('a deck names its includes and libraries, but not its sections', () => {
  const text = `t\n${'* note\n'.repeat(2000)}.INC "a b.inc"\n.lib 'c.l' tt\n.lib d.lib\n.lib tt\n*.inc e\n.op`;
  expect(namedCompanions({ name: 'a.sp', text })).toEqual(['a b.inc', 'c.l', 'd.lib']);
});
