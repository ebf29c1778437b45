import { expect, test } from 'vitest';
import { JobHost } from '../host';
import { circuitJob } from './job';
import { tailJoiner } from './stream';

const RC =
  'rc\n.param r=1k\nv1 in 0 pulse(0 1 0 1n) ac 1\nr1 in out {r}\nc1 out 0 1u\n.op\n.ac dec 50 1 1meg\n.tran 0.2u 5m\n.end\n';

test('the tails that a run streams add up to its result', async () => {
  const join = tailJoiner();
  let joined;
  let frames = 0;
  const { result } = await new JobHost(circuitJob).run(
    { files: [{ name: 'rc.cir', text: RC }], options: {} },
    Infinity,
    (batch) => {
      for (const { picture } of batch) joined = join(picture).joined;
      frames += batch.length;
    },
  );
  expect(frames).toBeGreaterThan(3);
  const plain = (all) =>
    all.map(({ type, sweep, signals }) => [
      type,
      [...sweep],
      Object.entries<Float64Array>(signals).map(([name, values]) => [name, [...values]]),
    ]);
  expect(plain(joined)).toEqual(plain(result.analyses));
});
