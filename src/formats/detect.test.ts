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
  ['empty', '', undefined],
])('%s holding %j is %s', (name, text, id) => {
  expect(detectFormat({ name, text })?.id).toBe(id);
});

test('only an .aux names companions', () => {
  expect(namedCompanions({ name: 'a', text: '# x\nFloorplan : a.blocks  a.nets\n' })).toEqual([
    'a.blocks',
    'a.nets',
  ]);
  expect(namedCompanions({ name: 'a.nets', text: 'NumNets : 1' })).toEqual([]);
});
