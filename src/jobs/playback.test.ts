import { expect, test, vi } from 'vitest';
import { floorplanJob } from './floorplan/job';
import { JobHost } from './host';

const rows = Array.from(
  { length: 9 },
  (_, index) => `b${index},${3 + ((index * 7) % 5)},${2 + ((index * 3) % 7)}`,
);
const files = [{ name: 'a.csv', text: ['name,width,height', ...rows].join('\n') }];

function start(options, pace) {
  const host = new JobHost(floorplanJob);
  const frames: { moves: number; move?: object }[] = [];
  const outcome = host.run({ files, options }, pace, (batch) => void frames.push(...batch));
  return { host, frames, outcome };
}

test('pausing, stepping and changing pace leave the result as it is', async () => {
  const options = { moves: 3000, schedule: 'classic' };
  const straight = await start(options, Infinity).outcome;
  const { host, frames, outcome } = start(options, 0);
  for (let step = 0; step < 5; step++) host.step();
  await vi.waitFor(() => expect(frames.map(({ moves }) => moves)).toEqual([0, 1, 2, 3, 4, 5]));
  expect(frames.filter(({ move }) => move)).toHaveLength(5);
  host.setPace(5000);
  await vi.waitFor(() => expect(frames.length).toBeGreaterThan(8));
  host.setPace(Infinity);
  expect((await outcome).result.blocks).toEqual(straight.result.blocks);
  expect(frames.at(-1)?.moves).toBe(3000);
});

test('a stopped run gives its best plan so far', async () => {
  const host = new JobHost(floorplanJob);
  const outcome = host.run({ files, options: { moves: 1e12 } }, Infinity, (frames) => {
    if (frames.some(({ moves }) => moves > 1000)) host.stop();
  });
  expect((await outcome).result).toMatchObject({ legal: true, blocks: { length: 9 } });
});
