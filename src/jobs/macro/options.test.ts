import { expect, test } from 'vitest';
import { indices } from '../../engine/numeric';
import { BOOKSHELF, defOf, examined, faultsOf, filesOf, LEF, run } from './test-support';

const design = (components, die) =>
  filesOf({ 't.def': defOf(components, '', '').replace('1000 1000', die), 't.lef': LEF });
const rams = (count) => indices(count).map((at) => `m${at} ram`);

test.each(['0x20', '0,20', '0x2um', '0µm × 2µm'])(
  'an array that abuts in x fits with a halo of %s',
  async (halo) => {
    const { result } = await run(design(rams(16), '800 640'), { halo, rotate: false });
    expect(result.legal).toBe(true);
    expect(new Set(result.blocks.map(({ x }) => x))).toEqual(new Set([0, 200, 400, 600]));
    expect(new Set(result.blocks.map(({ y }) => y))).toEqual(new Set([20, 180, 340, 500]));
  },
);

test.each([20, '20', '2um'])('a halo of %j is as wide on both axes', async (halo) => {
  expect((await run(design(rams(1), '240 160'), { halo })).result.blocks).toMatchObject([{ x: 20, y: 20 }]);
});

test('the halo keeps to the chip’s axes when its macro turns', async () => {
  const { result } = await run(design(rams(1), '120 240'), { halo: '0x20' });
  expect(result).toMatchObject({ legal: true, blocks: [{ x: 0, y: 20, w: 120 }] });
});

test.each([-1, '2,000', '1x2x3', '2mm', true])('a halo of %j is refused', async (halo) => {
  const { result, messages } = await run(design(rams(1), '900 900'), { halo });
  expect([result, messages]).toEqual([undefined, [expect.stringContaining('expected a length such as')]]);
});

test('microns mean nothing to Bookshelf', async () => {
  expect((await run(filesOf(BOOKSHELF), { halo: '2um' })).messages[0]).toContain('how long a micron is');
});

test('without rotation no macro is turned, even one that was or that would fit so', async () => {
  const turned = design(
    ['m0 ram + PLACED ( 0 0 ) E', 'm1 ram + PLACED ( 120 0 ) N', 'm2 ram + PLACED ( 120 120 ) N'],
    '320 240',
  );
  expect((await run(turned)).result.legal).toBe(true);
  const { result } = await run(turned, { rotate: false });
  expect([result.legal, result.blocks.map(({ w }) => w)]).toEqual([false, [200, 200, 200]]);
  expect(faultsOf(examined(turned).given)).toEqual([]);
  expect(faultsOf(examined(turned, { rotate: false }).given)).toEqual(['orientation m0']);
});
