import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainDeck } from '../../../testing/ngspice';
import { dataPath, hasData } from '../../../testing/shared-data';
import { circuitOf, simulate } from '../../../testing/simulate';
import { worstDifference } from '../../../testing/wave-difference';
import { checkMemory } from '../memory';
import { CRAM_STATE } from '../test-decks';

const INVERTER = `.model n nmos level=1 vto=0.45 kp=200u lambda=0.05 cgso=1n cgdo=1n
.model p pmos level=1 vto=-0.45 kp=60u lambda=0.05 cgso=1n cgdo=1n
.subckt inv a y vdd
mp y a vdd vdd p w=5u l=0.2u
mn y a 0 0 n w=2u l=0.2u
c1 y 0 10f
.ends
vdd vdd 0 1.8
vin in 0 pulse(0 1.8 0.1n 0.1n 0.1n 0.4n 1n)`;

const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k)).join('\n');
/** From node NAME0 to NAME<count>. */
const wire = (name, count, ohms, farads) =>
  lines(
    count,
    (k) => `r${name}${k} ${name}${k} ${name}${k + 1} ${ohms}\nc${name}${k} ${name}${k + 1} 0 ${farads}`,
  );

function run(circuit, method) {
  const voltages = circuit.nodes.map((name, node) => [`v(${name})`, { node, reference: 0 }]).slice(1);
  const simulation = simulate(circuit, new Map(voltages), method);
  expect(simulation.findings).toEqual([]);
  return simulation;
}

function expectAgreement(deck, oscillator?) {
  const circuit = circuitOf(deck);
  circuit.analyses = circuit.analyses.filter(({ type }) => type === 'tran');
  const [flat, hierarchical, partitioned] = ['flat', 'hierarchical', 'partitioned'].map((method) => {
    const simulation = run(circuit, method);
    expect(simulation.method).toBe(method);
    return simulation;
  });
  for (const other of [hierarchical, partitioned]) {
    const { error, signal } = worstDifference(other.waves()[0], flat.waves()[0], oscillator);
    expect(error, `${other.method} at ${signal}`).toBeLessThan(0.005);
  }
  return { flat, hierarchical, partitioned };
}

describe.skipIf(!hasData('spice'))('the three methods agree on', () => {
  const DECKS = {
    classic: 'fourbitadder mosamp mosmem rc rca3040 rtlinv schmitt',
    features: 'cntrl-sources switches-manual-p92',
    circuitsim90: 'MINDUCTORS cram fadd32 gm2 nand ring toronto',
  };
  const paths = Object.entries(DECKS).flatMap(([folder, names]) =>
    names.split(' ').map((name) => `${folder}/${name}`),
  );

  test.each(paths)('%s', { timeout: 60_000 }, (path) => {
    const text = readFileSync(dataPath('spice', `${path}.cir`), 'latin1').replaceAll('\r', '');
    // A memory cell that starts balanced falls to whichever side rounding favours.
    const stored = path.endsWith('cram') ? text.replace(/^\.tran/im, `${CRAM_STATE}\n$&`) : text;
    expectAgreement(
      plainDeck([{ name: 'deck.cir', text: stored }]),
      path.endsWith('ring') ? 'v(2)' : undefined,
    );
  });
});

test('random hierarchies agree', { timeout: 60_000 }, () => {
  const stage = fc.record({ kind: fc.nat(7), size: fc.integer({ min: 1, max: 9 }) });
  const levels = fc.array(fc.array(stage, { minLength: 2, maxLength: 4 }), { minLength: 2, maxLength: 4 });
  const stageText = ({ kind, size }, k, level) => {
    const [a, b] = [`n${k}`, `n${k + 1}`];
    const leaves = [
      `x${k} ${a} ${b} vdd inv`,
      `r${k} ${a} w${k}_0 10\n${wire(`w${k}_`, 4 * size, 5, '1f')}\nv${k} w${k}_${4 * size} ${b} 0`,
      `r${k} ${a} m${k} ${50 * size}\nl${k} m${k} ${b} ${size}n\nc${k} ${b} 0 5f`,
      `e${k} m${k} 0 ${a} 0 0.9\nr${k} m${k} ${b} ${100 * size}\nd${k} 0 ${b} d`,
    ];
    return kind >= 4 && level > 0 ? `x${k} ${a} ${b} vdd s${level - 1}` : leaves[kind % 4];
  };
  const agrees = (all) => {
    const subcircuits = all.map(
      (stages, level) =>
        `.subckt s${level} n0 n${stages.length} vdd\n${stages.map((each, k) => stageText(each, k, level)).join('\n')}\n.ends`,
    );
    expectAgreement(`${INVERTER}\n.model d d cjo=2f\n${subcircuits.join('\n')}
xtop in out vdd s${all.length - 1}\ncout out 0 5f\n.tran 4p 0.8n`);
  };
  fc.assert(fc.property(levels, agrees), { seed: 8, numRuns: 30, endOnFailure: true });
});

test('a linear part with no path to ground', () => {
  const { hierarchical, partitioned } = expectAgreement(`${INVERTER}
x1 in w0 vdd inv\n${lines(40, (k) => `r${k} w${k} w${k + 1} 20`)}\nx2 w40 out vdd inv\n.tran 5p 2n`);
  for (const simulation of [hierarchical, partitioned])
    expect(simulation.activity().parts).toContainEqual(expect.objectContaining({ linear: true, ports: 2 }));
});

test('couplings and controlled sources reach across parts', () => {
  const { hierarchical } = expectAgreement(`${INVERTER}
.subckt lane a y vdd
x1 a b vdd inv\nr1 b c 50\nl1 c d 3n\nvs d e 0\nr2 e f 50\nc1 f 0 50f\nx2 f y vdd inv
.ends
xa in ya vdd lane\nxb ya yb vdd lane
k1 xa.l1 xb.l1 0.6
f1 0 sum xa.vs 0.5\ng1 0 sum xb.f 0 0.2m\nrsum sum 0 1k\nh1 h 0 xb.vs 100\nrh h xa.c 5k
.tran 2p 2n`);
  const lanes = hierarchical.activity().parts.filter(({ name }) => name.includes('lane'));
  expect(lanes).toHaveLength(2);
});

test('a singular interior is promoted', () => {
  // Alone, the two inner nodes have the matrix [[2, -2], [-2, 2]] mS.
  const { hierarchical } = expectAgreement(`.model d d
.subckt odd a\nr1 a b 1k\nr2 b 0 -1k\nr3 b c 500\n.ends
v1 in 0 sin(0 1 1k)\nr1 in a 100\nd1 a 0 d\nx1 a odd\n.tran 10u 2m`);
  expect(hierarchical.activity().parts).toHaveLength(1);
});

test('a corrector that diverges falls back', () => {
  // The loop runs through the linear side, and its gain is far above 1 once the square law wakes.
  const { partitioned } = expectAgreement(`v1 in 0 pulse(0 1 1u 2u 2u 2u 10u)
b1 0 w0 i=v(in)*v(in)*(1-v(w30))*0.1\n${wire('w', 30, 10, '1f')}\nrload w30 0 1k\n.tran 50n 20u`);
  expect(partitioned.stats.implicitFallbacks).toBeGreaterThan(0);
  expect(partitioned.stats.correctorIterations).toBeGreaterThan(0);
});

test('quiet parts sleep', () => {
  const { hierarchical } = expectAgreement(`${INVERTER}
.subckt chain n0 n4 vdd\n${lines(4, (k) => `x${k} n${k} n${k + 1} vdd inv`)}\n.ends
xbusy in a vdd chain\nxquiet vdd b vdd chain\n.tran 2p 2n`);
  const { parts, bins, rebuilt } = hierarchical.activity();
  const asleep = (name) => {
    const part = parts.findIndex((each) => each.name.startsWith(name));
    return rebuilt.subarray(part * bins, (part + 1) * bins).filter((share) => share === 0).length / bins;
  };
  expect(asleep('xquiet')).toBeGreaterThan(0.6);
  expect(asleep('xbusy')).toBeLessThan(asleep('xquiet') - 0.2);
  expect(hierarchical.stats.partsReused).toBeGreaterThan(hierarchical.stats.newtonIterations / 2);
});

describe('on a large mesh', () => {
  const mesh = (gates) => `${INVERTER}\nrpad vdd g0 0.5
${lines(2500, (k) => `c${k} g${k} 0 20f\nrh${k} g${k} g${k + 1} 1\nrv${k} g${k} g${(k + 50) % 2500} 1`)}
${lines(gates, (k) => `x${k} in y${k} g${17 * k + 5} inv`)}\n.tran 5p 0.4n`;

  test.each([
    [4, 'hierarchical'],
    [120, 'partitioned'],
  ])('%d gates are solved %s, with few factorisations of the mesh', { timeout: 60_000 }, (gates, method) => {
    const circuit = circuitOf(mesh(gates));
    const [auto, flat] = [run(circuit, 'auto'), run(circuit, 'flat')];
    expect(auto.method).toBe(method);
    expect(worstDifference(auto.waves()[0], flat.waves()[0]).error).toBeLessThan(0.005);
    for (const [name, [atRest]] of Object.entries(flat.waves()[0].signals))
      expect(auto.waves()[0].signals[name][0], name).toBeCloseTo(atRest, 6);
    const { parts, bins, rebuilt } = auto.activity();
    const part = parts.findIndex(({ linear, unknowns }) => linear && unknowns > 2000);
    expect(rebuilt.subarray(part * bins, (part + 1) * bins).reduce((a, b) => a + b) / bins).toBeLessThan(0.1);
  });
});

test('densely coupled inductors charge as one', () => {
  // With equal currents in n branches, each has the inductance L (1 + (n - 1) k).
  const branches = lines(80, (k) => `r${k} in a${k} 1\nl${k} a${k} 0 1n`);
  const couplings = lines(80, (k) => lines(k, (j) => `k${k}_${j} l${k} l${j} 0.5`));
  const simulations = expectAgreement(`v1 in 0 1\n${branches}\n${couplings}\n.tran 1n 100n uic`);
  for (const { sweep, signals } of Object.values(simulations).map((each) => each.waves()[0]))
    sweep.forEach((time, k) => expect(signals['v(a7)'][k]).toBeCloseTo(Math.exp(-time / 40.5e-9), 3));
});

test('a circuit too large for memory is refused with its size and the limit', () => {
  const circuit = circuitOf(`v1 w0 0 1\n${wire('w', 2000, 1, '1f')}\n.op`);
  expect(checkMemory(circuit)).toEqual([]);
  expect(checkMemory(circuit, 2e6)[0].message).toMatch(
    /2,001 nodes and 4,001 elements need about \d+ MB.* limit is 2 MB/,
  );
});

test('a small deck is solved flat', () => {
  const simulation = run(circuitOf(`${INVERTER}\nx1 in out vdd inv\n.tran 10p 1n`), 'auto');
  expect([simulation.method, simulation.activity()]).toEqual(['flat', undefined]);
});
