import { expect, test } from 'vitest';
import { indexText } from '../../../scripts/lesson-index';
import { search } from './search';

const BENCHES = [
  { id: 'floorplan', title: 'Floorplan', line: 'Fit blocks together.' },
  { id: 'simulate', title: 'Circuit', line: 'Simulate a SPICE file.' },
];
const lesson = (title: string, summary: string, bench: string, steps: string[], chapter?: number) => ({
  id: title,
  title,
  summary,
  benches: [bench],
  steps,
  chapter,
});
const LESSONS = [
  lesson('The B*-tree', 'A search by packing.', 'floorplan', ['The contour', 'A bus'], 4),
  lesson('Ringing', 'A naïve method damps it.', 'simulate', ['Backward Euler']),
];
const EXAMPLES = [
  { id: 'rc', bench: 'simulate', name: 'RC filter', files: ['circuit/rc.cir'] },
  { id: 'six', bench: 'floorplan', name: 'Six blocks', files: ['floorplan/six.csv'] },
];

const find = (query: string) => search(query, BENCHES, LESSONS, EXAMPLES);
const namesFor = (query: string) =>
  find(query).flatMap(({ lessons, examples }) => [
    ...lessons.map(({ title }) => title),
    ...examples.map(({ name }) => name),
  ]);

test.each([
  ['', ['Six blocks', 'Ringing', 'RC filter']],
  ['  (* ', ['Six blocks', 'Ringing', 'RC filter']],
  ['rc', ['RC filter']],
  ['FILT', ['RC filter']],
  ['b*-trees', ['The B*-tree']],
  ['btree', ['The B*-tree']],
  ['buses', ['The B*-tree']],
  ['filtering', ['RC filter']],
  ['packed', ['The B*-tree']],
  ['floorplanning', ['The B*-tree', 'Six blocks']],
  ['naive', ['Ringing']],
  ['circuit', ['Ringing', 'RC filter']],
  ['circuit lessons', ['Ringing']],
  ['chapter 4', ['The B*-tree']],
  ['.csv', ['Six blocks']],
  ['euler contour', []],
])('“%s” finds %j', (query, names) => {
  expect(namesFor(query)).toEqual(names);
});

test('a lesson that is found by a step names that step', () => {
  expect(find('tree contour')[0].lessons[0].step).toBe('The contour');
  expect(find('tree')[0].lessons[0].step).toBeUndefined();
});

test('a bench is found by its line', () => {
  expect(find('spice')).toEqual([{ bench: BENCHES[1], lessons: [], examples: [] }]);
});

test.each([
  ['polish', 'slicing'],
  ['Polish expressions', 'slicing'],
  ['simulated annealing', 'metropolis'],
  ['floorplanning', 'problem'],
  ['HPWL', 'wires'],
  ['sequence pair', 'sequence-pairs'],
])('among Kiln’s own lessons, “%s” finds %s', (query, id) => {
  const found = search(query, BENCHES, JSON.parse(indexText()), []).flatMap(({ lessons }) => lessons);
  expect(found.map((one) => one.id)).toContain(id);
});
