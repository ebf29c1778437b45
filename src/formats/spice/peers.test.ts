/** Against ngspice, and the public decks. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { evaluateMeasures } from '../../engine/circuit/measure';
import { hasPeer } from '../../testing/peers';
import { dataPath, hasData, readRaw as readBytes } from '../../testing/shared-data';
import { decodeFile } from '../decode';
import { Report } from '../diagnostic';
import { readDeck } from './read-deck';
import { readRaw, writeRaw } from './results/raw';
import { deckOf } from './test-support';

const open = (path) => [decodeFile(readBytes(path), new Report())];

describe.skipIf(!hasPeer('ngspice'))('ngspice', () => {
  function workspace() {
    const folder = mkdtempSync(join(tmpdir(), 'kiln-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const run = (body, ...flags) => {
      writeFileSync(join(folder, 'a.cir'), `title\n${body}\n.end\n`);
      return spawnSync('ngspice', ['-b', ...flags, 'a.cir'], { cwd: folder, encoding: 'utf8' }).stdout;
    };
    return { raw: join(folder, 'a.raw'), run };
  }
  const CIRCUIT = 'v1 a 0 dc 1 ac 1 sin(0 1 1k)\nr1 a b 1k\nc1 b 0 100n\n';
  const printed = (output, name) => Number(new RegExp(`^${name}\\s*=\\s*(\\S+)`, 'm').exec(output)?.[1]);

  test('writes binary plots that are read here, with the same sweeps, and loads them back', () => {
    const { raw, run } = workspace();
    const body = `${CIRCUIT}.ac dec 3 1 50k\n.dc v1 -1 1 0.5\n.op\n.tran 10u 1m`;
    run(body, '-r', 'a.raw');
    const waves = readRaw(open(raw)[0], new Report());
    expect(waves.map(({ type }) => type)).toEqual(['ac', 'dc', 'op', 'tran']);
    expect(Object.keys(waves[2].signals)).toEqual(['v(a)', 'v(b)', 'i(v1)']);
    expect(deckOf(body).circuit.analyses.slice(0, 2)).toMatchObject([
      { frequencies: Array.from(waves[0].sweep, (hertz) => expect.closeTo(hertz, 6)) },
      { sweeps: [{ values: [...waves[1].sweep] }] },
    ]);
    writeFileSync(raw, writeRaw('title', waves));
    const output = run('.control\nload a.raw\nlet x = v(b)[20]\nlet y = imag(ac1.v(b)[9])\nprint x y\n.endc');
    expect(printed(output, 'x')).toBeCloseTo(waves[3].signals['v(b)'][20], 5);
    expect(printed(output, 'y')).toBeCloseTo(waves[0].signals['v(b)'][19], 5);
  });

  test('measures the same', () => {
    const { raw, run } = workspace();
    const questions = [
      'trig v(a) val=0.5 rise=2 targ v(b) val=0.5 fall=2',
      'when v(b)=0.2 cross=last',
      'when v(a)=v(b) td=1m rise=1',
      'find i(v1) when v(b)=0.1 fall=2',
      ...['avg', 'rms', 'pp', 'min', 'integ'].map((kind) => `${kind} v(b) from=0.2m to=1.4m`),
    ];
    const body = `${CIRCUIT}.tran 0.2u 3m\n${questions.map((each, i) => `.meas tran m${i} ${each}`).join('\n')}`;
    const output = run(body);
    run(body, '-r', 'a.raw');
    const ours = evaluateMeasures(deckOf(body).measures, readRaw(open(raw)[0], new Report()));
    expect(Object.entries(ours).map(([name, value]) => value! / printed(output, name))).toEqual(
      questions.map(() => expect.closeTo(1, 2)),
    );
  });
});

describe.skipIf(!hasData('spice'))('public decks', () => {
  const read = (path) => readDeck(open(dataPath('spice', path)), {}, new Report());

  test.each(['classic', 'circuitsim90'])('%s: each has the transistors that its lines name', (folder) => {
    for (const name of readdirSync(dataPath('spice', folder))) {
      const text = readFileSync(dataPath('spice', folder, name), 'utf8');
      const { elements } = read(join(folder, name)).circuit;
      const found = new Set(
        elements.filter((each) => 'model' in each).map((each) => each.name.split('.').at(-1)),
      );
      expect(found).toEqual(new Set(text.toLowerCase().match(/(?<=\n)[mqd]\S*/g)));
    }
  });

  test('xpressn-1 has the values that it states', () => {
    const { elements } = read('features/xpressn-1.cir').circuit;
    const values = (suffix) =>
      elements.flatMap((each) => ('dc' in each && each.name.endsWith(suffix) ? [each.dc!] : []));
    expect(values('_t')).toHaveLength(118);
    expect(values('_t')).toEqual(values('_g').map((value) => expect.closeTo(value, 12)));
  });
});
