import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { ArrayResult } from '../jobs/array/spec';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const array = (...args) => kilnJson<ArrayResult>('array', ...args);
const csv = (text) => scratchFiles({ 'stages.csv': text })[0];
const DCT = examplePath('array/dct.csv');

test.each(['fopa', 'classic', 'classic-lsp', 'fopa-bb', 'fopa-centre'])(
  '%s places soft and hard stages',
  (method) => {
    const result = array(DCT, '--method', method, '--moves', 20_000);
    expect(result).toMatchObject({ legal: true, method, moves: 20_000 });
    expect(result.deadSpace).toBeLessThan(0.2);
    const names = result.blocks.map(({ name }) => name).sort();
    expect(result.sequencePair.map((sequence) => sequence.toSorted())).toEqual([names, names]);
    expect(result.arrayLegal || method.startsWith('classic')).toBe(true);
  },
);

test('the cost is the paper’s, by the checker’s figures, and a seed repeats', () => {
  const [result, again] = [1, 2].map(() => array(DCT, '--aspect', 2, '--moves', 20_000));
  const { deadSpace, maxWirePath, width, height } = result;
  const aspectTerm = Math.max(height / width / 2, (2 * width) / height);
  expect(result.cost).toBeCloseTo(
    1 / (1 - deadSpace) + maxWirePath / (2 * Math.sqrt(78_000)) + aspectTerm,
    9,
  );
  expect(aspectTerm).toBeLessThan(1.1);
  expect(again.blocks).toEqual(result.blocks);
});

test('FoPA has shorter wires than classic swaps, which leave some blocked', () => {
  const [fopa, classic] = ['fopa', 'classic'].map((method) =>
    array(examplePath('array/stages-43.csv'), '--method', method, '--moves', 40_000),
  );
  expect(fopa.maxWirePath).toBeLessThan(0.8 * classic.maxWirePath);
  expect([fopa.arrayLegal, classic.arrayLegal]).toEqual([true, false]);
});

test.each([
  ['', '', 1.56 ** 2, 0.642 ** 2],
  ['0.3333333333333333', '3', 3, 1 / 3],
  ['0.9', '', 1.56 ** 2, 0.9],
  ['', '1.2', 1.2, 0.642 ** 2],
])('limits of “%s” and “%s” win, and the paper’s fill in', (least, most, tallest, flattest) => {
  const file = csv(`name,area,min aspect,max aspect\nonly,100,${least},${most}\n`);
  const [tall, flat] = [50, 0.02].map((aspect) =>
    array(file, '--aspect', aspect, '--no-rotate', '--moves', 2000),
  );
  expect(tall.height / tall.width).toBeCloseTo(tallest, 1);
  expect(flat.height / flat.width).toBeCloseTo(flattest, 2);
});

test('four equal squares fold into a square, and one alone needs no search', () => {
  const folded = array(csv('name,width,height\na,2,2\nb,2,2\nc,2,2\nd,2,2\n'), '--moves', 3000);
  expect(folded).toMatchObject({ width: 4, height: 4, maxWirePath: 4, apart: 0 });
  expect(array(csv('name,width,height\na,2,2\n'), '--schedule', 'lam')).toMatchObject({
    legal: true,
    maxWirePath: 4,
  });
});

test.each(['fast-sa', 'classic', 'lam', 'greedy'])('the %s schedule folds the line', (schedule) => {
  const { legal, width, height } = array(DCT, '--schedule', schedule, '--moves', 10_000);
  expect(legal).toBe(true);
  expect(width / height).toBeLessThan(2);
});

test.each([
  ['name,area\na,4\nb,\n', /stages\.csv:3.*area/],
  ['name,area\na,4\nb,0\n', /stages\.csv:3:3.*above zero/],
  ['name,width,height,x,y,fixed\na,1,1,,,\nb,1,1,0,0,yes\n', /stages\.csv:3:1.*is fixed/],
])('%j is refused at its place', (text, message) => {
  const { status, stderr } = kiln('array', csv(text));
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test('the SVG names the stages', () => {
  const [svg] = scratchFiles({ 'plan.svg': '' });
  expect(kiln('array', DCT, '--moves', 2000, '--out', svg).status).toBe(0);
  expect(readFileSync(svg, 'utf8')).toContain('mul1');
});
