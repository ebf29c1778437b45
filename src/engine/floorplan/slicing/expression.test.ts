import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../../numeric';
import { Random } from '../../random';
import { checkPlan } from '../checker';
import { Instance } from '../instance';
import { designOf, FREE, hard, randomDesign } from '../test-designs';
import { inRows, normalise } from './expression';
import { FarMoves } from './far-moves';
import { expressionFromLayout } from './from-layout';
import { Sizer } from './sizer';
import { Slicing } from './slicing';
import { allExpressions, allTurns, isSkewed, sizeOf } from './test-expressions';
import { M1, M2, M3 } from './wong-liu';

/** n! times the large Schröder numbers. */
const NORMALISED = [1 * 1, 2 * 2, 6 * 6, 24 * 22, 120 * 90];

test.each([1, 2, 3, 4, 5])(
  'M1, M2 and M3 reach every normalised expression of %i blocks, and no other',
  (count) => {
    const reached = new Set([inRows(count).join()]);
    const places = new Int32Array(2 * count);
    for (const text of reached) {
      const tokens = Int32Array.from(text.split(','), Number);
      for (const move of [M1, M2, M3])
        for (const at of places.subarray(0, move.find(tokens, places))) {
          const next = tokens.slice();
          move.make(next, at);
          reached.add(next.join());
        }
    }
    expect(reached.size).toBe(NORMALISED[count - 1]);
    expect([...reached].sort()).toEqual(allExpressions(count).filter(isSkewed).map(String).sort());
  },
);

test('M3 is offered wherever it leaves a normalised expression', () => {
  const all = allExpressions(4).filter(isSkewed);
  const valid = new Set(all.map(String));
  const places = new Int32Array(7);
  for (const tokens of all) {
    const swapped = (at: number) => tokens.toSpliced(at, 2, tokens[at + 1], tokens[at]).join();
    const allowed = indices(6).filter(
      (at) => tokens[at] < 0 !== tokens[at + 1] < 0 && valid.has(swapped(at)),
    );
    expect([...places.subarray(0, M3.find(Int32Array.from(tokens), places))]).toEqual(allowed);
  }
});

test('the far moves lead only to normalised expressions', () => {
  const valid = new Set(allExpressions(5).filter(isSkewed).map(String));
  const tokens = inRows(5);
  const moves = new FarMoves(new Instance(randomDesign(1, 5), FREE), tokens);
  const random = new Random(1);
  const reached = new Set(indices(300_000).map(() => (moves.apply(random), tokens.join())));
  expect([...reached].filter((text) => !valid.has(text))).toEqual([]);
  expect(reached.size).toBeGreaterThan(0.99 * valid.size);
});

test('normalising an expression changes no plan', () => {
  const instance = new Instance(randomDesign(3, 5), FREE);
  const [sizer, layout] = [new Sizer(instance.shapes), instance.initialLayout()];
  const planOf = (tokens: number[]) => {
    sizer.size(Int32Array.from(tokens));
    sizer.keep();
    sizer.place((sizer.from[8] + sizer.to[8]) >> 1, layout);
    return layout.data.join();
  };
  const wrong = allExpressions(5).filter((tokens) => {
    const normalised = [...normalise(Int32Array.from(tokens))];
    return !isSkewed(normalised) || planOf(normalised) !== planOf(tokens);
  });
  expect(wrong).toEqual([]);
});

test('the expression read off a slicing plan packs to one no larger', () => {
  const slicing = new Slicing(new Instance(randomDesign(5, 15), { ...FREE, rotation: false }), 1, true);
  const random = new Random(5);
  for (let plan = 0; plan < 200; plan++) {
    for (let move = 0; move < 20; move++) slicing.apply(random);
    const { width, height } = slicing.pack(slicing.layout);
    slicing.load(expressionFromLayout(slicing.layout));
    const again = slicing.pack(slicing.layout);
    expect(again.width * again.height).toBeLessThanOrEqual(width * height);
  }
});

test('the root’s curve is the best of all ways to turn the blocks, and each corner is a legal plan', () => {
  const side = fc.integer({ min: 1, max: 9 });
  const sides = fc.array(fc.tuple(side, side, fc.boolean(), fc.boolean()), {
    minLength: 1,
    maxLength: 9,
    size: 'max',
  });
  const property = fc.property(sides, fc.nat(), (given, seed) => {
    const design = designOf(
      given.map(([w, h, a, b], at) => ({ ...hard(`b${at}`, w, h), rotatable: a || b })),
    );
    const instance = new Instance(design, FREE);
    const slicing = new Slicing(instance, 1);
    const random = new Random(seed);
    for (let move = 0; move < 300 && slicing.anyPossible; move++) slicing.apply(random);
    const tokens = [...slicing.tokens];

    const sizes = allTurns(design.blocks).map((shapes) => sizeOf(tokens, shapes));
    const best = sizes
      .sort((a, b) => a.width - b.width || a.height - b.height)
      .filter((size, at) => sizes.slice(0, at).every(({ height }) => height > size.height));
    const sizer = new Sizer(instance.shapes);
    sizer.size(slicing.tokens);
    expect(sizer.curveAt(tokens.length - 1)).toEqual(best);
    best.forEach((size, step) => {
      sizer.place(sizer.from[tokens.length - 1] + step, slicing.layout);
      expect(checkPlan(design, FREE, slicing.layout.toPlan(design))).toMatchObject({ legal: true, ...size });
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([false, true])(
  'curves kept from move to move give the plan that fresh ones give (soft: %s)',
  (mixed) => {
    const random = new Random(2);
    const { blocks } = randomDesign(2, 24, { mixed, unit: 0.1 });
    const design = designOf(blocks.filter(({ fixed }) => !fixed));
    const instance = new Instance(design, FREE);
    const slicing = new Slicing(instance, 1, true);
    for (let move = 0; move < 300; move++) {
      slicing.apply(random);
      slicing.pack(slicing.layout);
      if (random.chance(0.5)) slicing.keep();
      else slicing.revert();
      const fresh = new Slicing(instance, 1);
      fresh.load(slicing.tokens);
      expect(slicing.pack(slicing.layout)).toEqual(fresh.pack(fresh.layout));
      expect(slicing.layout.data).toEqual(fresh.layout.data);
      expect(checkPlan(design, FREE, slicing.layout.toPlan(design)).legal).toBe(true);
    }
  },
);
