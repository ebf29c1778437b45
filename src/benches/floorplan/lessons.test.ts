import { expect, test } from 'vitest';
import { flagOf } from '../../jobs/options';
import type { FloorplanResult } from '../../jobs/floorplan/spec';
import { examplePath, kilnJson } from '../../testing/kiln-command';
import { LESSONS } from './lessons';

const SOC = ['csv', 'nets', 'pl'].map((extension) => examplePath(`floorplan/soc.${extension}`));

function race(id) {
  const { options, rivals } = LESSONS.find((lesson) => lesson.id === id)!;
  return rivals!.map((rival) => {
    const flags = Object.entries({ ...options, ...rival }).flatMap(([name, value]) => [
      flagOf(name),
      String(value),
    ]);
    return kilnJson<FloorplanResult>('floorplan', ...SOC, ...flags);
  });
}

test('greedy loses, as its lesson says', () => {
  const [greedy, classic] = race('greedy');
  expect(greedy.hpwl).toBeGreaterThan(1.05 * classic.hpwl);
});

test('cooling too fast and too slowly both lose', () => {
  const [fast, right, slow] = race('cooling');
  expect(Math.min(fast.hpwl, slow.hpwl)).toBeGreaterThan(1.05 * right.hpwl);
});

test('area and wirelength pull apart, with the mix between them', () => {
  const results = race('area-or-wires');
  expect(results.toSorted((a, b) => a.deadSpace - b.deadSpace)).toEqual(results);
  expect(results.toSorted((a, b) => b.hpwl - a.hpwl)).toEqual(results);
});
