import { expect, test } from 'vitest';
import { NTU_ANSWERS, NTU_PROBLEM } from '../../testing/course-files';
import { findClass } from './find-class';

const RPT = NTU_ANSWERS['good.rpt'];
const BLOCKS = 'a hardrectilinear 4 (0, 0) (0, 2) (2, 2) (2, 0)\np terminal\n';
const [PADS, PLACES] = ['UCLA pl 1.0\np 0 9\n', 'UCLA pl 1.0\na 0 0\n'];
const TABLE = 'name,width,height,x,y\na,2,2,0,0\n';

function sorted(files, isOpen = false) {
  const found = findClass(
    Object.entries(files).map(([name, text]) => ({ name, text })),
    isOpen,
  );
  return found && [found.problem, found.answers].map((part) => part.map(({ name }) => name).join(' '));
}

test.each([
  ['one answer is no class', { ...NTU_PROBLEM, 'a.rpt': RPT }, undefined],
  [
    'two are',
    { ...NTU_PROBLEM, 'a.rpt': RPT, 'b.txt': RPT, 'c.txt': '?' },
    ['t.block t.nets', 'a.rpt b.txt c.txt'],
  ],
  ['answers alone go to the open problem', { 'a.rpt': RPT, 'b.rpt': RPT }, ['', 'a.rpt b.rpt']],
  [
    'pads and blocks in two files are one plan',
    { 'n.blocks': BLOCKS, 'pads.pl': PADS, 'mine.pl': PLACES },
    undefined,
  ],
  [
    'the problem keeps its own .pl',
    { 'n.blocks': BLOCKS, 'n.pl': PADS, 'a.pl': PLACES, 'b.pl': PLACES },
    ['n.blocks n.pl', 'a.pl b.pl'],
  ],
  [
    'folders part a problem from answers of its own name',
    {
      'hw/n.blocks': BLOCKS,
      'hw/pads.pl': PADS,
      'hw/notes.txt': '?',
      'hw/a/n.pl': PLACES,
      'hw/b/n.pl': PLACES,
    },
    ['hw/n.blocks hw/pads.pl', 'hw/a/n.pl hw/b/n.pl'],
  ],
  [
    'of tables, the topmost is the problem',
    { 'all/a.csv': TABLE, 'all/b.csv': TABLE, 'p.csv': TABLE },
    ['p.csv', 'all/a.csv all/b.csv'],
  ],
  [
    'tables side by side are left for the user to choose',
    { 'a.csv': TABLE, 'b.csv': TABLE, 'c.csv': TABLE },
    undefined,
  ],
  [
    'copies of the problem count once',
    {
      'a/t.block': NTU_PROBLEM['t.block'],
      'a/t.rpt': RPT,
      'b/t.block': NTU_PROBLEM['t.block'],
      'b/t.rpt': RPT,
    },
    ['a/t.block', 'a/t.rpt b/t.rpt'],
  ],
])('%s', (_, files, expected) => {
  expect(sorted(files)).toEqual(expected);
});

test('a student’s copy of the problem yields to the one that is open or handed out', () => {
  const altered = NTU_PROBLEM['t.block'].replace('10 8', '99 99');
  const handedIn = { 'a/t.block': altered, 'a/t.rpt': RPT, 'b/out/t.rpt': RPT };
  expect(sorted(handedIn, true)).toEqual(['', 'a/t.rpt b/out/t.rpt']);
  expect(sorted({ ...handedIn, ...NTU_PROBLEM })).toEqual(['t.block t.nets', 'a/t.rpt b/out/t.rpt']);
});
