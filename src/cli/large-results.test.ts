import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined } from '../formats/pieces';
import { wavesJson } from '../formats/spice/results/write-json';
import { examplePath, KILN, scratchFiles } from '../testing/kiln-command';

test('waveforms in pieces are the JSON of plain lists', () => {
  const wave = fc.record({
    type: fc.constantFrom('tran' as const, 'ac' as const),
    points: fc.constantFrom(0, 1, 4095, 4096, 4097, 8192),
    names: fc.uniqueArray(fc.string(), { maxLength: 2 }),
    value: fc.double(),
  });
  const property = fc.property(fc.array(wave, { maxLength: 2 }), (shapes) => {
    const made = <List>(list: (values: (number | number[])[]) => List) =>
      shapes.map(({ type, points, names, value }) => {
        const sweep = Array.from({ length: points }, (_, at) => at / 3);
        const values = sweep.map((at) => (type === 'ac' ? [at, value] : at * value));
        const signals = Object.fromEntries(names.map((name) => [name, list(values)]));
        return { type, sweepName: 'x', sweep: list(sweep), signals };
      });
    const waves = made((values) => Float64Array.from(values.flat()));
    expect(joined(wavesJson(waves))).toBe(JSON.stringify(made((values) => values)));
  });
  fc.assert(property, { numRuns: 40 });
});

const STAGES = Array.from({ length: 30 }, (_, at) => `r${at} n${at} n${at + 1} 1k\nc${at} n${at + 1} 0 1p\n`);
const [LADDER] = scratchFiles({ 'l.cir': `t\nv1 n0 0 sin(0 1 1meg)\n${STAGES.join('')}.tran 1n 100u\n` });

test('a result is printed and written in a heap that is smaller than its text', async () => {
  const heapMegabytes = 40;
  const outputs = ['csv', 'raw', 'json'].flatMap((ending) => ['--out', `${LADDER}.${ending}`]);
  const flags = [`--max-old-space-size=${heapMegabytes}`, KILN, 'simulate', LADDER, '--json', ...outputs];
  const child = spawn(process.execPath, flags);
  let bytes = 0;
  child.stdout.on('data', (chunk: Buffer) => (bytes += chunk.length));
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(bytes).toBeGreaterThan(1.5e6 * heapMegabytes);
  rmSync(dirname(LADDER), { recursive: true });
});

test('a fault of Kiln’s own has a status of its own, and shows no source', () => {
  const broken = 'data:text/javascript,Number.prototype.toFixed = () => { throw new RangeError("broken") }';
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', broken, KILN, 'simulate', examplePath('circuit/rc.cir')],
    { encoding: 'utf8' },
  );
  expect(status).toBe(70);
  expect(stderr).toMatch(/^error: .*RangeError: broken\n.{1,100}\n$/);
});
