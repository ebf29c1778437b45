import { expect, test } from 'vitest';
import { headline } from '../../benches/floorplan/headline';
import { DEAD_SPACE } from '../controls/gauges';
import type { Trial } from '../workspace/trial';
import { bestSearch } from './best-search';
import { compareInWords, standingInWords } from './compare';

const bench = {
  checking: { rules: [], problem: ({ name }) => name },
  headline: () => DEAD_SPACE.headline,
} as unknown as Parameters<typeof bestSearch>[0];
const model = { name: 'six' };
const plan = (deadSpace: number, legal = true) => ({ model, result: { legal, deadSpace } });
const trialOf = (deadSpace: number, legal = true, lane = {}) =>
  ({
    lanes: [{ model: { ...model }, options: {}, outcome: plan(deadSpace, legal), ...lane }],
  }) as unknown as Trial;

test('the rival is the best legal plan of a whole search on the same problem', () => {
  const unfit = [
    trialOf(0.01, true, { stoppedAt: 0.5 }),
    trialOf(0.01, true, { options: { moves: 0 } }),
    trialOf(0.01, true, { model: { name: 'seven' } }),
  ];
  const best = trialOf(0.04);
  expect(bestSearch(bench, unfit, plan(0.05))).toBeUndefined();
  expect(bestSearch(bench, [...unfit, trialOf(0, false), trialOf(0.06), best], plan(0.05))?.trial).toBe(best);
});

test('a plan that is not legal never wins, whatever its figure', () => {
  const words = (yours, rival?, searched = false) => standingInWords(bench, yours, rival, searched);
  expect(words(plan(0.02), plan(0.04))).toBe('Yours is better on dead space: 2.00% against 4.00%.');
  expect(words(plan(0.05), plan(0.04))).toBe('Kiln’s is better on dead space: 4.00% against 5.00%.');
  expect(words(plan(0, false), plan(0.04))).toBe(
    'Yours is not legal, and Kiln’s is. Kiln’s best dead space is 4.00%.',
  );
  expect(words(plan(0, false))).toBe('It is not legal yet.');
  expect(words(plan(0.02), undefined, true)).toMatch(/2.00%. Kiln’s last run was on another design/);
});

const mixing = { headline, checking: bench.checking };
const mixed = (hpwl: number, deadSpace: number, nets = [{}]) => ({
  model: { name: 'mix', areaShare: 0.5, design: { nets } },
  result: { legal: true, hpwl, deadSpace },
});

test.each([
  [
    5,
    0.4,
    'A trade-off. Yours leads on wirelength (5 against 6). Kiln’s leads on dead space (10.00% against 40.00%).',
  ],
  [6, 0.4, 'Kiln’s is better on dead space: 10.00% against 40.00%. They tie on wirelength, at 6.'],
  [5, 0.1, 'Yours is better on wirelength: 5 against 6. They tie on dead space, at 10.00%.'],
  [7, 0.4, 'Kiln’s is better on wirelength (6 against 7) and on dead space (10.00% against 40.00%).'],
  [6, 0.1, 'They tie on dead space, at 10.00%. They tie on wirelength, at 6.'],
])('under a mix, wirelength %d and dead space %d are both set against Kiln’s', (hpwl, deadSpace, words) => {
  expect(compareInWords(mixing, mixed(hpwl, deadSpace), mixed(6, 0.1), 'Yours')).toBe(words);
});

test('a mix without nets is judged by dead space, as it is searched', () => {
  expect(compareInWords(mixing, mixed(0, 0.4, []), mixed(0, 0.1, []), 'Yours')).toBe(
    'Kiln’s is better on dead space: 10.00% against 40.00%.',
  );
});

test('under a mix, a plan by hand wins only if it beats every search', () => {
  const trials = [mixed(6, 0.3), mixed(7, 0)].map((run) =>
    trialOf(0, true, { model: run.model, outcome: run }),
  );
  expect(bestSearch(mixing, trials, mixed(5, 0.2))?.trial).toBe(trials[1]);
});
