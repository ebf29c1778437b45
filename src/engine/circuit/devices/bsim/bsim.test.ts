import { describe, expect, test } from 'vitest';
import { inverterLines, PUBLIC_PROCESSES, ringDeck } from '../../../../testing/bsim-cards';
import { compareWithNgspice, hasNgspice, referenceWaves, runNgspice } from '../../../../testing/ngspice';
import { hasData } from '../../../../testing/shared-data';
import { circuitOf, simulate } from '../../../../testing/simulate';

const filesOf = (...lines) => [{ name: 'deck.cir', text: ['title', ...lines, '.end', ''].join('\n') }];
const bothOf = (files) => [simulate(circuitOf(files)).waves()[0], runNgspice(files)[0]];
const percent = (error) => `${(100 * error).toPrecision(2)}%`;

/** Length and width in the process's least length, body bias in its supply, and more of the line. */
const DEVICES = [
  [1, 2, 0, ''],
  [1, 20, -0.5, 'm=2'],
  [3, 8, -0.2, ''],
  [20, 40, 0, ''],
  [1.5, 6, 0.15, 'nrd=2 nrs=3'],
];

function devices({ length, vdd, fingers }, type, each) {
  return [...DEVICES, ...(fingers ? [[1, 24, 0, 'nf=4']] : [])].flatMap(([l, w, body, more], k) => [
    `m${k} d${k} g${k} s${k} b${k} ${type} l=${l * length} w=${w * length} ${more}`,
    ...each(k, (type === 'n' ? 1 : -1) * body * vdd),
  ]);
}

/** The worst relative errors of the drain current above and below threshold, and of the gate's and the bulk's. */
function currentErrors(process) {
  const worst = { above: 0, below: 0, leakage: 0 };
  for (const [type, temp] of [
    ['n', 27],
    ['p', 125],
    ['n', -40],
    ['p', 0],
  ]) {
    const top = (type === 'n' ? 1 : -1) * process.vdd;
    const lines = devices(process, type, (k, body) => [
      `vd${k} d d${k} 0`,
      `vg${k} g g${k} 0`,
      `vs${k} s${k} 0 0`,
      `vb${k} b${k} 0 ${body}`,
    ]);
    const sweep = `.dc vg ${-top / 4} ${top * 1.001} ${top / 16} vd ${top / 25} ${top * 1.001} ${top * 0.24}`;
    const options = `.options temp=${temp} reltol=1e-6 abstol=1e-17 gmin=1e-18`;
    const [ours, theirs] = bothOf(filesOf(process.cards(), 'vd d 0 0', 'vg g 0 0', ...lines, options, sweep));
    for (const [name, expected] of Object.entries(theirs.signals).filter(([name]) =>
      /^i\(v[dgb]\d/.test(name),
    )) {
      expected.forEach((current, at) => {
        const kind = name[3] !== 'd' ? 'leakage' : ours.sweep[at] / top > 0.45 ? 'above' : 'below';
        const error =
          Math.abs(ours.signals[name][at] - current) /
          Math.max(Math.abs(current), kind === 'leakage' ? 1e-11 : 1e-13);
        worst[kind] = Math.max(worst[kind], error);
      });
    }
  }
  return worst;
}

/** The worst error of a capacitance to the gate or the drain, as a share of the device's largest. */
function capacitanceError(process) {
  let worst = 0;
  for (const [type, gate, drain, driven] of [
    ['n', 0, 0.5, 'g'],
    ['n', 0.45, 0.1, 'g'],
    ['p', 1, 0.05, 'g'],
    ['n', 1, 1, 'd'],
    ['p', 0.6, -0.15, 'd'],
    ['n', -1, 0.3, 'g'],
    ['p', 0.7, 0.8, 'g'],
  ]) {
    const top = (type === 'n' ? 1 : -1) * process.vdd;
    const source = (name, k, volts) => `v${name}${k} ${name}${k} 0 ${volts} ac ${Number(name === driven)}`;
    const lines = devices(process, type, (k, body) => [
      source('d', k, drain * top),
      source('g', k, gate * top),
      source('s', k, 0),
      source('b', k, body),
    ]);
    const junctions = lines.map((line) =>
      line.startsWith('m0') ? `${line} ad=1e-13 as=2e-13 pd=2u ps=3u` : line,
    );
    const [ours, theirs] = bothOf(
      filesOf(process.cards(), ...junctions, '.options reltol=1e-6', '.ac lin 1 1e6 1e6'),
    );
    for (const k of DEVICES.keys()) {
      const parts = (waves) => ['d', 'g', 's', 'b'].map((name) => waves.signals[`i(v${name}${k})`][1]);
      const errors = parts(ours).map((part, at) => Math.abs(part - parts(theirs)[at]));
      worst = Math.max(worst, Math.max(...errors) / Math.max(...parts(theirs).map(Math.abs)));
    }
  }
  return worst;
}

function delayError(process) {
  const edge = process.length / 3600;
  const files = filesOf(
    ...inverterLines(process),
    `vin a 0 pulse(0 ${process.vdd} ${edge} ${edge} ${edge} ${40 * edge} 1)\nx1 a y vdd inv\nx2 y z vdd inv m=3\n.tran ${edge / 10} ${80 * edge}`,
  );
  const circuit = circuitOf(files);
  const unclosed = [{ ...files[0], text: files[0].text.replace(/\.end\n$/, '') }];
  const [ours, theirs] = [
    simulate(circuit).waves(),
    referenceWaves(unclosed, circuit, { options: 'reltol=1e-5', refinement: 5 }),
  ].map(([{ sweep, signals }]) => {
    const crossings = (values) =>
      [...values].flatMap((value, at) => {
        const [before, after] = [values[at - 1] - process.vdd / 2, value - process.vdd / 2];
        return before * after < 0 ? sweep[at] - ((sweep[at] - sweep[at - 1]) * after) / (after - before) : [];
      });
    return [0, 1].map((at) => crossings(signals['v(y)'])[at] - (at === 0 ? 1.5 : 42.5) * edge);
  });
  return Math.max(...ours.map((delay, at) => Math.abs(delay / theirs[at] - 1)));
}

const card = (name, level, both, length, vdd) => ({
  name,
  cards: () => `.model n nmos level=${level} ${both('')}\n.model p pmos level=${level} ${both('-')}`,
  length,
  vdd,
});

const BUSY =
  'k1=0.5 k2=0.02 dvt0w=0.1 dwg=1e-9 dwb=2e-9 prwg=0.1 prwb=0.05 rdsw=300 ags=0.2 b0=1e-8 b1=1e-7 pvag=0.2 pdiblcb=0.1 a1=0.05 a2=0.8 alpha0=1e-7 beta0=15 cgsl=1e-10 cgdl=1e-10 lint=1e-8 wint=2e-8 ll=1e-15 lk1=0.01 wu0=1e-4 pvsat=100 rsh=5 ngate=3e20 cdscd=1e-4';
const OWN_PROCESSES = [
  card('BSIM3 defaults', 8, () => 'version=3.3.0', 5e-7, 2.5),
  card('BSIM4 defaults', 14, () => 'version=4.8', 2e-7, 1.5),
  card(
    'BSIM3, many effects',
    49,
    (sign) => `version=3.2.4 tox=6n vth0=${sign}0.5 mobmod=3 capmod=2 xpart=0.5 ${BUSY}`,
    3e-7,
    2.5,
  ),
  card(
    'BSIM4, many effects',
    54,
    (sign) =>
      `toxe=2n vth0=${sign}0.4 mobmod=2 capmod=1 xpart=1 igcmod=2 pigcd=1 igbmod=1 dmcg=1e-7 lpeb=1e-8 agidl=1e-9 ${BUSY}`,
    2e-7,
    1.5,
  ),
];

describe.skipIf(!hasNgspice())('agrees with ngspice', () => {
  describe.each([...OWN_PROCESSES, ...(hasData('spice') ? PUBLIC_PROCESSES : [])])('$name', (given) => {
    const process = { ...given, fingers: /level *= *[15]4/.test(given.cards()) };

    test('over bias, size and temperature', () => {
      const { above, below, leakage } = currentErrors(process);
      const capacitance = capacitanceError(process);
      console.log(process.name, [above, below, leakage, capacitance].map(percent).join(' '));
      expect.soft(above).toBeLessThan(0.01);
      expect.soft(below).toBeLessThan(0.05);
      expect.soft(leakage).toBeLessThan(0.05);
      expect.soft(capacitance).toBeLessThan(0.02);
    });

    test.skipIf(OWN_PROCESSES.includes(given))('in an inverter and a ring', () => {
      const files = [
        { name: 'ring.cir', text: ringDeck(process, 5, process.length / 1e4, process.length / 50) },
      ];
      const period = compareWithNgspice(files, {
        oscillator: 'v(n0)',
        options: 'reltol=1e-4',
        refinement: 2,
      }).find(({ type }) => type === 'tran');
      const delay = delayError(process);
      console.log(process.name, percent(delay), percent(period.error));
      expect([delay < 0.02, period.error < 0.02]).toEqual([true, true]);
    });
  });
});

test('charge is conserved, and a device is the same either way round', () => {
  const deck = `.model n nmos level=54 vth0=0.4 k1=0.4 xpart=0\nvg g 0 0.9 ac 1\nva a 0 0.3\nvb b 0 0.1\nvs bulk 0 -0.2\n.ac lin 1 1g 1g`;
  const [one, other] = ['a g b', 'b g a'].map(
    (nodes) => simulate(circuitOf(`${deck}\nm1 ${nodes} bulk n l=0.2u w=1u`)).waves()[0].signals,
  );
  const names = ['vg', 'va', 'vb', 'vs'].map((name) => `i(${name})`);
  expect(names.reduce((total, name) => total + one[name][1], 0) / one['i(vg)'][1]).toBeCloseTo(0, 9);
  for (const name of names) expect(one[name][1] / other[name][1]).toBeCloseTo(1, 9);
});

test.each([8, 14])('at level %d, the small-signal gain is the slope of the sweep', (level) => {
  const deck = (gate) =>
    `.model n nmos level=${level} vth0=0.4 k1=0.5 rdsw=200\nvg g 0 ${gate} ac 1\nvd p 0 1.5\nr1 p d 5k\nr2 s 0 500\nm1 d g s 0 n l=0.3u w=2u\n.options reltol=1e-9 vntol=1e-12`;
  const drain = (gate, analysis) =>
    simulate(circuitOf(`${deck(gate)}\n${analysis}`)).waves()[0].signals['v(d)'][0];
  for (const gate of [0.3, 0.6, 1.4])
    expect(
      (drain(gate + 1e-4, '.op') - drain(gate - 1e-4, '.op')) / 2e-4 / drain(gate, '.ac lin 1 1 1'),
    ).toBeCloseTo(1, 3);
});
