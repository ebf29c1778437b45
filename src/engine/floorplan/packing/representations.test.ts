import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../anneal/random';
import { checkPlan } from '../checker';
import { Instance } from '../instance';
import { CornerBlockList } from './corner-block-list';

const RULES = { pads: 'fixed', pins: 'centre', rotation: true } as const;
const designOf = (sizes) => ({
  name: 'test',
  pads: [],
  nets: [],
  blocks: sizes.map(([width, height], at) => ({
    name: `b${at}`,
    width,
    height,
    rotatable: true,
    fixed: false,
  })),
});

test('a corner block list packs a pinwheel, which no slicing can', () => {
  const instance = new Instance(
    designOf([
      [2, 1],
      [1, 2],
      [1, 1],
      [1, 2],
      [2, 1],
    ]),
    RULES,
  );
  const list = new CornerBlockList(instance, instance.initialLayout());
  list.side.set([0, 1, 0, 0, 1]);
  list.cover.set([0, 0, 0, 1, 1]);
  expect(list.pack(list.layout)).toEqual({ width: 3, height: 3 });
});

test.each([CornerBlockList])(
  'any code packs without overlap, and a reverted move leaves no trace (%#)',
  (Code) => {
    const length = fc.double({ min: 0.1, max: 9, noNaN: true });
    const property = fc.property(
      fc.array(fc.tuple(length, length), { minLength: 2, maxLength: 30 }),
      fc.nat(),
      (sizes, seed) => {
        const design = designOf(sizes);
        const instance = new Instance(design, RULES);
        const code = new Code(instance, instance.initialLayout());
        const random = new Random(seed);
        for (let move = 0; move < 200; move++) {
          code.apply(random);
          code.keep();
        }
        const size = { ...code.pack(code.layout) };
        const plan = code.layout.toPlan(design);
        expect(checkPlan(design, RULES, plan)).toMatchObject({ legal: true, ...size });
        code.apply(random);
        code.pack(code.layout);
        code.revert();
        code.pack(code.layout);
        expect(code.layout.toPlan(design)).toEqual(plan);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);
