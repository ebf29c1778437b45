import { expect, test } from 'vitest';
import { Random } from '../../random';
import { BestPlan } from '../best-plan';
import { checkPlan } from '../checker';
import { Instance } from '../instance';
import { randomDesign, withWhitespace } from '../test-designs';
import { MAX_VIOLATIONS } from '../violations';
import { RelaxedProblem } from './relaxed-problem';
import { regionFor } from './stages';

test.each([1, 2, 3])('the running cost equals that of the same layout from scratch, design %i', (seed) => {
  const design = randomDesign(seed, 40, { mixed: seed > 1, unit: seed > 2 ? 1e-4 : 1 });
  const rules = withWhitespace(design, 1);
  const instance = new Instance(design, rules);
  const best = new BestPlan(instance, { area: 0, wirelength: 1 });
  const problem = new RelaxedProblem(instance, regionFor(instance), instance.initialLayout(), best);
  const random = new Random(seed);
  for (let round = 0; round < 30; round++) {
    for (let move = 0; move < 200; move++) {
      const limit = problem.cost + problem.costScale * random.next();
      problem.propose(random);
      if (problem.evaluate(limit) <= limit) problem.accept();
      else problem.undo();
    }
    const { layout } = problem.snapshot();
    const fresh = new RelaxedProblem(instance, regionFor(instance), layout, best);
    expect(problem.cost / fresh.cost).toBeCloseTo(1, 9);
    const { violations } = checkPlan(design, rules, layout.toPlan(design));
    expect(violations.filter(({ kind }) => kind !== 'overlap')).toEqual([]);
    expect(Math.min(problem.overlappingPairs, MAX_VIOLATIONS)).toBe(violations.length);
  }
});
