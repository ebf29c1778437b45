/** Each run would take about an hour, so only the signal can end it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hardPipeline } from '../testing/hard-pipeline';
import { examplePath, KILN, scratchFiles } from '../testing/kiln-command';

const SIX = examplePath('floorplan/six.csv');
const OSCILLATOR = 'sine\nv1 a 0 sin(0 1 1meg)\nr1 a b {r}\nc1 b 0 1n\n.param r=1k\n.print tran v(b)\n';
const DIODES = Array.from({ length: 500 }, (_, at) => `d${at} b n${at} d\nrn${at} n${at} 0 1meg\n`);
const SLOW = `${DIODES.join('')}.model d d\n.tran 10n 0.4 0.399 10n\n`;
const [ENDLESS, STEPPED, HARD] = scratchFiles({
  'endless.cir': `${OSCILLATOR}${SLOW}`,
  'stepped.cir': `${OSCILLATOR}.step param r 1k 8k 1k\n${SLOW}`,
  'hard.json': hardPipeline().text,
});

/** Nothing is printed while a job runs, so this makes the process say when it begins to catch signals. */
const ANNOUNCE = `data:text/javascript,process.on('newListener', (name) => name === 'SIGTERM' && setImmediate(() => console.error('ready')))`;

async function started(...args: (string | number)[]) {
  const child = spawn(process.execPath, ['--import', ANNOUNCE, KILN, ...args.map(String)]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const says = async (words: string) => {
    while (!stderr.includes(words)) await once(child.stderr, 'data');
  };
  const exited = once(child, 'exit');
  await says('ready');
  return { child, says, exited };
}

async function interrupted(signal: NodeJS.Signals, ...args: (string | number)[]) {
  const [out] = scratchFiles({ 'out.json': '' });
  const { child, says, exited } = await started(...args, '--json', '--out', out);
  // Twice, as `timeout` and `npx` do.
  child.kill(signal);
  child.kill(signal);
  const json = JSON.parse(await text(child.stdout));
  await says('cut short');
  const cutShort = { file: null, line: null, message: expect.stringContaining('cut short') };
  expect(json).toMatchObject({ interrupted: true, warnings: [cutShort] });
  expect(JSON.parse(readFileSync(out, 'utf8')).warnings).toEqual([cutShort]);
  expect(await exited).toEqual([json.legal ? 0 : 1, null]);
  return json;
}

describe.skipIf(process.platform === 'win32')('an interrupt', () => {
  test.each(['SIGINT', 'SIGTERM'] as const)('by %s gives the best plan so far', async (signal) => {
    const plan = await interrupted(signal, 'floorplan', SIX, '--seconds', 3600);
    expect([plan.legal, plan.blocks.length]).toEqual([true, 6]);
  });

  test('ends every chain', async () => {
    const plan = await interrupted('SIGINT', 'floorplan', SIX, '--seconds', 3600, '--workers', 3);
    expect(plan).toMatchObject({ legal: true, chains: 3 });
  });

  test('ends a MILP with a checked design', async () => {
    const design = await interrupted('SIGINT', 'pipeline', HARD, '--time-limit', 3600);
    expect(design).toMatchObject({ legal: true, optimal: false, method: 'milp' });
  });

  test('leaves a simulation incomplete', async () => {
    expect(await interrupted('SIGINT', 'simulate', ENDLESS)).toMatchObject({ legal: false });
    const { legal, errors } = await interrupted('SIGINT', 'simulate', STEPPED);
    expect([legal, errors[0]]).toEqual([false, expect.stringContaining('Stopped at')]);
  });

  test('ends the process the second time', async () => {
    const [deck] = scratchFiles({ 'd.cir': `${OSCILLATOR}.tran 10n 5m\n` });
    const { child, says, exited } = await started('simulate', deck, '--json');
    // Nobody reads its long JSON, so it could never end by itself.
    await once(child.stdout, 'readable');
    child.kill('SIGINT');
    await says('again ends at once');
    const again = setInterval(() => child.kill('SIGINT'), 100);
    expect(await exited.finally(() => clearInterval(again))).toEqual([null, 'SIGINT']);
  });
});
