import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Layout } from '../../engine/floorplan/layout';
import { packsTo } from '../../engine/floorplan/packing/codings';
import { REPRESENTATIONS } from '../../engine/floorplan/packing/representation';
import { toFiles } from '../../formats/floorplan/test-support';
import type { OptionValues } from '../options';
import { prepareJob } from '../prepare';
import { floorplanJob } from './job';

const ABC = 'name,width,height\na,4,2\nb,3,3\nc,2,5\n';

const prepare = (csv: string, options: OptionValues) =>
  prepareJob(floorplanJob, { files: toFiles({ 'blocks.csv': csv }), options });

async function start(csv: string, options: OptionValues) {
  const { prepared, diagnostics } = await prepare(csv, options);
  if (!prepared || diagnostics.some(({ severity }) => severity === 'error'))
    throw new Error(JSON.stringify(diagnostics));
  return prepared.start(() => false);
}

async function solve(csv: string, options: OptionValues) {
  const run = await start(csv, options);
  while (!run.status.done) run.advance(1000);
  return run.outcome().result;
}

const placesOf = ({ blocks }) =>
  blocks.map(({ name, x, y, w, h }) => `${name} ${x},${y} ${w}x${h}`).join('; ');

describe('with no moves', () => {
  // Each plan is worked out by hand.
  test.each([
    ['sequence-pair', 'a b c, b a c', 'a 0,3 4x2; b 0,0 3x3; c 4,0 2x5'],
    ['sequence-pair', "a b c', a b c", 'a 0,0 4x2; b 4,0 3x3; c 7,0 5x2'],
    ['b-star-tree', "a(b, c')", 'a 0,0 4x2; b 4,0 3x3; c 0,3 5x2'],
    ['b-star-tree', "b'(-, a(c, -))", 'a 0,3 4x2; b 0,0 3x3; c 4,0 2x5'],
    ['corner-block-list', 'S = a b c; L = 1 0; T = 0 10', 'a 0,0 4x2; b 4,0 3x3; c 0,3 2x5'],
    ['corner-block-list', 'S = a b c; L = 1 0; T = 0 0', 'a 0,0 4x2; b 4,0 3x3; c 4,3 2x5'],
  ])('the %s %s is packed as written', async (representation, code, places) => {
    const result = await solve(ABC, { representation, code, moves: 0 });
    expect(placesOf(result)).toBe(places);
    expect(result).toMatchObject({ legal: true, representation, code, moves: 0 });
  });

  test('a code that does not fit is judged, and no block is turned to make it fit', async () => {
    const result = await solve(ABC, { code: 'a(b(c, -), -)', outline: '12x4', moves: 0 });
    expect(placesOf(result)).toBe('a 0,0 4x2; b 4,0 3x3; c 7,0 2x5');
    expect(result).toMatchObject({ legal: false, violations: [{ blocks: ['c'] }], code: 'a(b(c, -), -)' });
  });

  test('a given plan is checked whatever representation is chosen', async () => {
    const csv = 'name,width,height,x,y\na,4,2,0,0\nb,3,3,5,0\n';
    const result = await solve(csv, { representation: 'sequence-pair', start: 'given', moves: 0 });
    expect(placesOf(result)).toBe('a 0,0 4x2; b 5,0 3x3');
    expect(result.code).toBeUndefined();
  });
});

describe.each(REPRESENTATIONS)('a search on the %s', (representation) => {
  const name = fc.oneof(
    fc.constantFrom('-', 'H', 'V', 'S', '1', "a'", 'a b', 'x(1)', 'm[3]', 'q:2', 'µ', 'a=b', 'c\\d'),
    fc.stringMatching(/^[a-e]{1,2}$/),
  );
  const side = fc.integer({ min: 1, max: 90 }).map((tenths) => tenths / 10);
  const designs = fc
    .uniqueArray(fc.tuple(name, side, side, fc.boolean()), {
      minLength: 1,
      maxLength: 9,
      selector: ([own]) => own,
    })
    .map((rows) =>
      [
        'name,width,height,area,min_aspect,max_aspect',
        ...rows.map(([own, w, h, isSoft]) => (isSoft ? `${own},,,${w * h},0.5,3` : `${own},${w},${h},,,`)),
      ].join('\n'),
    );

  test('gives a code that packs to its plan, and goes on from that code to one no worse', async () => {
    let coded = 0;
    const property = fc.asyncProperty(
      designs,
      fc.nat(),
      fc.constantFrom('tuned', 'classic'),
      async (csv, seed, schedule) => {
        const found = await solve(csv, { representation, seed, schedule, moves: 600 });
        // The plan that every search holds in reserve is no code of this one.
        if (found.code === undefined) return;
        coded++;
        const packed = await solve(csv, { representation, code: found.code, moves: 0 });
        expect(packed.blocks).toEqual(
          found.blocks.map((block) => ({
            ...block,
            ...Object.fromEntries(['x', 'y', 'w', 'h'].map((key) => [key, expect.closeTo(block[key], 9)])),
          })),
        );
        const further = await solve(csv, { representation, code: found.code, seed, moves: 50 });
        expect(further).toMatchObject({ legal: true, representation });
        expect(further.area).toBeLessThanOrEqual(found.area * (1 + 1e-9));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
    expect(coded).toBeGreaterThan(40);
  });

  test('has at every frame the code of that frame’s plan', async () => {
    const csv = readFileSync('public/examples/floorplan/thirty.csv', 'utf8');
    const options = { representation, whitespace: 0.25, moves: 3000 };
    const { model } = (await prepare(csv, options)).prepared;
    const run = await start(csv, options);
    for (; !run.status.done; run.advance(30)) {
      const { picture } = run.observe();
      const layout = new Layout(picture.layout);
      expect(packsTo({ representation, data: picture.code, layout }, layout, model)).toBe(true);
    }
  });

  test('begins on the given code, and its frames carry it', async () => {
    const { code, blocks } = await solve(ABC, { representation, moves: 300 });
    const { picture } = (await start(ABC, { representation, code, moves: 300, seed: 9 })).observe();
    expect(picture.representation).toBe(representation);
    expect([...picture.layout.subarray(0, 6)]).toEqual([
      ...blocks.map(({ x }) => x),
      ...blocks.map(({ y }) => y),
    ]);
  });
});

test('a B*-tree makes way for a pinned block, which stays', async () => {
  const csv = 'name,width,height,x,y,fixed\na,4,2,,,\nb,3,3,1,0,yes\n';
  expect(placesOf(await solve(csv, { code: 'a(b, -)', moves: 0 }))).toBe('a 0,3 4x2; b 1,0 3x3');
});

test('a malformed code stops the run, with its place', async () => {
  const { runnable, diagnostics } = await prepare(ABC, {
    representation: 'sequence-pair',
    code: 'a b c, b a a',
  });
  expect(runnable).toBe(false);
  expect(diagnostics).toMatchObject([
    { option: 'code', column: 12, message: '"a" is in the second sequence twice.' },
  ]);
});
