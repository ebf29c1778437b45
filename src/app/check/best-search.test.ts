import { expect, test } from 'vitest';
import { DEAD_SPACE } from '../controls/gauges';
import type { Trial } from '../workspace/trial';
import { bestSearch } from './best-search';
import { standingInWords } from './compare';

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
  expect(bestSearch(bench, unfit, model)).toBeUndefined();
  expect(bestSearch(bench, [...unfit, trialOf(0, false), trialOf(0.06), best], model)?.trial).toBe(best);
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
