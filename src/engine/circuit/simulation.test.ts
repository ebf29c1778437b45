import { describe, expect, test } from 'vitest';
import { allProbes, circuitOf, simulate } from '../../testing/simulate';
import { thermalVoltage } from './devices/physics';
import { Recording } from './recording';
import { Simulation } from './simulation';

function run(deck) {
  const simulation = simulate(circuitOf(deck));
  expect(simulation.findings).toEqual([]);
  return simulation.waves()[0];
}

function worstError({ sweep, signals }, name, exact) {
  expect(sweep.length).toBeGreaterThan(2);
  return sweep.reduce((worst, at, k) => Math.max(worst, Math.abs(signals[name][k] - exact(at))), 0);
}

describe('transient', () => {
  test('an RC discharges from its initial condition, and its currents balance', () => {
    const waves = run('r1 a 0 1k\nc1 a 0 1u ic=2\n.tran 20u 5m uic');
    expect(worstError(waves, 'v(a)', (t) => 2 * Math.exp(-t / 1e-3))).toBeLessThan(1e-4);
    expect(worstError(waves, 'i(c1)', (t) => -2e-3 * Math.exp(-t / 1e-3))).toBeLessThan(1e-7);
  });

  test('.ic holds a node only for the operating point', () => {
    const waves = run('v1 in 0 1\nr1 in a 1k\nc1 a 0 1u\n.ic v(a)=0.25\n.tran 20u 5m');
    expect(worstError(waves, 'v(a)', (t) => 1 - 0.75 * Math.exp(-t / 1e-3))).toBeLessThan(1e-4);
  });

  test.each(['trap', 'gear'])('an RLC rings, with steps that the %s error alone limits', (method) => {
    const deck = `r1 a b 10\nl1 b 0 1m\nc1 a 0 1u ic=1\n.options method=${method} reltol=1e-6\n.tran 1m 1m 0 1m uic`;
    const [decay, angular] = [5000, Math.sqrt(1e9 - 25e6)];
    const exact = (t) =>
      Math.exp(-decay * t) * (Math.cos(angular * t) + (decay / angular) * Math.sin(angular * t));
    expect(worstError(run(deck), 'v(a)', exact)).toBeLessThan(5e-4);
  });

  test.each([
    ['euler', 1],
    ['trapezoidal', 2],
    ['gear', 2],
  ])('%s has order %d', (method, order) => {
    const [coarse, fine] = [0.02, 0.01].map((step) => {
      const circuit = circuitOf(`r1 a 0 1\nc1 a 0 1 ic=1\n.options trtol=1e4\n.tran ${step} 2 uic`);
      const [waves] = simulate({ ...circuit, settings: { ...circuit.settings, method } }).waves();
      return worstError(waves, 'v(a)', (t) => Math.exp(-t));
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(order, 1);
  });

  test('a perfectly coupled transformer steps up by the ratio of its turns', () => {
    const waves = run(
      'v1 in 0 sin(0 1 1k)\nr1 in a 1u\nl1 a 0 1\nl2 b 0 9\nk1 l1 l2 1\nr2 b 0 1k\n.tran 10u 2m',
    );
    expect(worstError(waves, 'v(b)', (t) => 3 * Math.sin(2e3 * Math.PI * t))).toBeLessThan(1e-5);
  });

  test('steps land on the start and on every corner of a narrow pulse, and are never too long', () => {
    const { sweep, signals } = run('v1 a 0 pulse(0 1 0.1m 1n 1n 1n 0.2m)\nr1 a 0 1\n.tran 1m 1m 0.2m');
    expect([sweep[0], sweep.at(-1)]).toEqual([2e-4, 1e-3]);
    const area = sweep.reduce(
      (total, t, k) =>
        k ? total + ((t - sweep[k - 1]) * (signals['v(a)'][k] + signals['v(a)'][k - 1])) / 2 : 0,
      0,
    );
    expect(area / 8e-9).toBeCloseTo(1, 5);
    expect(Math.max(...sweep.map((t, k) => (k ? t - sweep[k - 1] : 0)))).toBeLessThan(
      (0.8e-3 / 50) * 1.000001,
    );
  });

  test('EXP, repeating PWL and formulas of time have their values', () => {
    const waves = run(
      'v1 a 0 exp(0 1 1 0.5 3 1)\nv2 b 0 pwl(0 0 1 1 2 0) r=0\nb1 c 0 v=time*v(b)\n.tran 0.1 6',
    );
    const rise = (t, delay, tau) => (t > delay ? 1 - Math.exp((delay - t) / tau) : 0);
    expect(worstError(waves, 'v(a)', (t) => rise(t, 1, 0.5) - rise(t, 3, 1))).toBeLessThan(1e-12);
    expect(worstError(waves, 'v(c)', (t) => t * (1 - Math.abs((t % 2) - 1)))).toBeLessThan(1e-4);
  });

  test('a switch with hysteresis makes a relaxation oscillator between its thresholds', () => {
    const deck = 'i1 0 a 1m\nc1 a 0 1u ic=0\ns1 a 0 a 0 sw\n.model sw sw vt=2 vh=1 ron=10\n.tran 20u 10m uic';
    const { sweep, signals } = run(deck);
    const late = signals['v(a)'].filter((_, k) => sweep[k] > 3e-3);
    expect(Math.max(...late)).toBeCloseTo(3, 1);
    expect(Math.min(...late)).toBeCloseTo(1, 1);
  });

  test('a linear circuit needs one solve a step, and few factorisations', () => {
    const { stats } = simulate(circuitOf('v1 a 0 sin(0 1 1k)\nr1 a b 1k\nc1 b 0 1u\n.tran 1u 5m'));
    expect(stats.newtonIterations).toBe(stats.timeSteps + stats.rejectedSteps + 1);
    expect(stats.factorisations).toBeLessThan(20);
  });

  test('the waves so far are the beginning of the final ones', () => {
    const circuit = circuitOf('v1 a 0 sin(0 1 1k)\nr1 a b 1k\nc1 b 0 1u\n.tran 1u 5m');
    const simulation = new Simulation(circuit, () => allProbes(circuit));
    simulation.advance();
    const early = simulation.waves()[0].signals['v(b)'];
    expect(simulation.progress).toBeLessThan(0.9);
    while (!simulation.done) simulation.advance();
    expect(early.length).toBeGreaterThan(10);
    expect(simulation.waves()[0].signals['v(b)'].subarray(0, early.length)).toEqual(early);
  });
});

describe('DC', () => {
  test('a diode follows Shockley over nine decades', () => {
    for (const amperes of [1e-9, 1e-5, 1]) {
      const { signals } = run(
        `i1 0 a ${amperes}\nd1 a 0 d\n.model d d is=1e-15 n=1.5\n.options gmin=1e-18\n.op`,
      );
      expect(signals['v(a)'][0]).toBeCloseTo(1.5 * thermalVoltage(300.15) * Math.log1p(amperes / 1e-15), 6);
    }
  });

  test('a resistor is swept inside the temperature', () => {
    const waves = run('i1 0 a 1\nr1 a 0 1 tc1=0.01\n.dc r1 1 3 1 temp 27 127 100');
    expect(waves.outer).toEqual({ name: 'temp', values: [27, 127] });
    expect([...waves.signals['v(a)']]).toEqual([1, 2, 3, 2, 4, 6].map((volts) => expect.closeTo(volts, 9)));
  });

  test.each([0, 5])('.nodeset %d chooses the state of a latch', (volts) => {
    const { signals } = run(`vdd p 0 5\nr1 p a 10k\nr2 p b 10k\nm1 a b 0 0 n\nm2 b a 0 0 n
.model n nmos vto=1 kp=1m\n.nodeset v(a)=${volts} v(b)=${5 - volts}\n.op`);
    expect(signals['v(a)'][0]).toBeCloseTo(volts ? 5 : 0.12, 1);
  });

  test('a node between capacitors is solved, and then divides the voltage', () => {
    const waves = run('v1 a 0 pwl(0 0 1 4)\nc1 a b 1f\nc2 b 0 3f\n.tran 0.1 1');
    expect(worstError(waves, 'v(b)', (t) => t)).toBeLessThan(1e-9);
  });

  test('the current of any element can control a source', () => {
    const { signals } = run('v1 a 0 2\nr1 a 0 4\nb1 b 0 v=sqrt(i(r1))\n.op');
    expect(signals['v(b)'][0]).toBeCloseTo(Math.SQRT1_2, 5);
  });

  test.each(['v=ln(v(a)-1)', 'v=1/v(a)', 'i=exp(v(b)*20)-v(a)'])(
    'the formula %s is solved from a start at zero',
    (formula) => {
      const { signals } = run(`v1 a 0 3\nb1 b 0 ${formula}\nr1 b 0 1e9\n.op`);
      const exact = { 'v=l': Math.LN2, 'v=1': 1 / 3, 'i=e': Math.log(3) / 20 }[formula.slice(0, 3)];
      expect(signals['v(b)'][0]).toBeCloseTo(exact, 5);
    },
  );

  test.each(['itl1=2', 'itl1=100'])('a long chain of high-gain stages is solved with %s', (option) => {
    const stages = Array.from(
      { length: 60 },
      (_, k) => `mp${k} n${k + 1} n${k} p p p\nmn${k} n${k + 1} n${k} 0 0 n`,
    );
    const { signals } = run(`vdd p 0 5\nv1 n0 0 2.4\n${stages.join('\n')}
.model n nmos vto=1 kp=1m lambda=0.01\n.model p pmos vto=-1 kp=1m lambda=0.01\n.options ${option}\n.op`);
    expect([signals['v(n59)'][0], signals['v(n60)'][0]]).toEqual([
      expect.closeTo(5, 5),
      expect.closeTo(0, 5),
    ]);
  });
});

test('AC: a series RLC has its impedance', () => {
  const { sweep, signals } = run('v1 a 0 ac 1\nr1 a b 10\nl1 b c 1m\nc1 c 0 1u\n.ac dec 5 100 1meg');
  sweep.forEach((frequency, k) => {
    const reactance = 2e-3 * Math.PI * frequency - 1 / (2e-6 * Math.PI * frequency);
    for (const name of ['i(r1)', 'i(l1)', 'i(c1)']) {
      expect(signals[name][2 * k]).toBeCloseTo(10 / (100 + reactance ** 2), 12);
      expect(signals[name][2 * k + 1]).toBeCloseTo(-reactance / (100 + reactance ** 2), 12);
    }
  });
});

test.each([
  ['x a 0 1k', 'r'],
  ['x a 0 1n', 'c'],
  ['x a 0 1m', 'l'],
  ['x a 0 dc 1m ac 1m', 'i'],
  ['x a 0 0.5', 'v'],
  ['x a 0 in 0 0.5', 'e'],
  ['x a 0 in 0 1m', 'g'],
  ['x a 0 vin 0.5', 'f'],
  ['x a 0 vin 50', 'h'],
  ['x a 0 i=v(a)*v(in)*1m', 'b'],
  ['x a 0 in 0 sw\n.model sw sw vt=1.5 ron=50 roff=5k', 's'],
  ['x a 0 d\n.model d d rs=10 cjo=1n tt=1u', 'd'],
  ['x a in 0 q\n.model q npn rb=100k rc=10 cjc=1n xcjc=0.5', 'q'],
  ['x a in 0 0 n\n.model n nmos level=2 vto=1 tox=20n cbd=1n rd=10', 'm'],
])('the current of "%s" (%s) is that of the resistor in series, in every analysis', (line, letter) => {
  const deck = `vin in 0 dc 2 ac 1 sin(1.5 1 100k)\nrs in a 1k\n${letter}${line}
.op\n.dc vin 0 3 1\n.tran 0.2u 10u\n.ac dec 1 1k 1meg`;
  const simulation = simulate(circuitOf(deck));
  expect(simulation.findings).toEqual([]);
  expect(simulation.waves()).toHaveLength(4);
  for (const { signals } of simulation.waves()) {
    expect([...signals[`i(${letter}x)`]]).toEqual(
      [...signals['i(rs)']].map((amperes) => expect.closeTo(amperes, 9)),
    );
  }
});

describe('failures', () => {
  const messages = (simulation) => simulation.findings.map(({ message }) => message);

  test('a singular circuit names a source', () => {
    const simulation = simulate(circuitOf('v1 a 0 1\nv2 a 0 2\n.op'));
    expect(messages(simulation)).toEqual([expect.stringMatching(/singular.*the current of v[12]/)]);
  });

  test('a transient with no solution says when and where, keeps its waves, and the next analysis runs', () => {
    const deck = 'v1 in 0 pwl(0 -1 2 1)\nb1 a 0 i=v(a)*v(a)+v(a)+0.25+v(in)\n.tran 0.01 2\n.op';
    const simulation = simulate(circuitOf(deck));
    expect(messages(simulation)).toEqual([expect.stringMatching(/stopped at (1|0\.999\d*) s.*node a/)]);
    expect(simulation.waves().map(({ sweep }) => sweep.at(-1))).toEqual([expect.closeTo(1, 3), 0]);
  });

  test('an operating point that does not exist names the node and the device', () => {
    const simulation = simulate(circuitOf('b1 a 0 i=v(a)*v(a)+v(a)+2\n.op'));
    expect(messages(simulation)).toEqual([expect.stringMatching(/no operating point.*node a.*b1/)]);
  });

  test('recording stops at 100 million values, and keeps what it has', () => {
    const recording = new Recording({ type: 'ac', sweepName: 'frequency' }, ['v(a)'], 1, 1e8 - 9);
    for (const at of [1, 2, 3]) {
      recording.point.set([at, -at]);
      recording.append(at);
    }
    expect(() => recording.append(4)).toThrow(/100 million/);
    expect([...recording.waves().signals['v(a)']]).toEqual([1, -1, 2, -2, 3, -3]);
  });

  test('a transient of too many steps is refused', () => {
    expect(messages(simulate(circuitOf('v1 a 0 1\nr1 a 0 1\n.tran 1p 1')))).toEqual([
      expect.stringMatching(/million steps/),
    ]);
  });
});

test('source stepping rescues a bare exponential, which overflows at the full supply whatever Gmin is', () => {
  const simulation = simulate(circuitOf('v1 in 0 100\nr1 in a 1\nb1 a 0 i=1e-14*(exp(v(a)/0.025)-1)\n.op'));
  expect(simulation.findings).toEqual([]);
  expect(simulation.phase).toBe('source stepping');
  const [volts] = simulation.waves()[0].signals['v(a)'];
  expect(volts).toBeCloseTo(0.025 * Math.log1p((100 - volts) / 1e-14), 6);
});

test('excess phase turns the collector current by ptf at 1 / (2π tf), and leaves DC alone', () => {
  const current = (ptf, analysis) =>
    run(`.model q npn tf=1n ptf=${ptf}\nvb b 0 0.7 ac 1\nvc c 0 5\nq1 c b 0 q\n${analysis}`).signals['i(vc)'];
  expect(current(30, '.op')[0] / current(0, '.op')[0]).toBeCloseTo(1, 9);
  const [[re, im], [plain]] = [30, 0].map((ptf) => current(ptf, `.ac list ${1e9 / (2 * Math.PI)}`));
  const turn = Math.PI / 6;
  expect(Math.atan(im / re)).toBeCloseTo(-Math.atan2(turn, 1 - turn ** 2 / 3), 6);
  expect(Math.hypot(re, im) / Math.abs(plain)).toBeCloseTo(1 / Math.hypot(turn, 1 - turn ** 2 / 3), 6);
});
