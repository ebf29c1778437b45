import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitOf } from '../../../testing/simulate';
import { Equations } from '../equations/equations';
import { BIPOLAR_CARDS, DIODE_CARDS, MOS_CARDS } from '../test-decks';

const STEP = 1e-6;

/** Each slope of the companion model must match a finite difference. At a kink, either side will do. */
function expectSlopes(deck, span, parts) {
  const equations = new Equations(circuitOf(`${deck}\n.op`));
  const [device] = equations.nonlinear.devices;
  const { companion } = device;
  const { terminals, rows } = companion;
  equations.conditions.limiting = false;
  const valuesAt = (x, [offset, slopes]) => {
    device.evaluate(x, equations.conditions);
    return Array.from({ length: rows }, (_, t) =>
      terminals.reduce(
        (total, node, u) => total + companion[slopes][t * terminals.length + u] * x[node],
        companion[offset][t],
      ),
    );
  };
  const volts = fc.integer({ min: -1e6, max: 1e6 }).map((whole) => (span * (whole + 0.37)) / 1e6);
  const size = equations.unknowns.count;
  const property = fc.property(fc.array(volts, { minLength: size, maxLength: size }), (values) => {
    const x = Float64Array.from(values, (value, k) => k && value + 1e-3 * k);
    for (const part of parts) {
      const centre = valuesAt(x, part);
      const slopes = [...companion[part[1]]];
      const rounding = 1e-7 * Math.max(...slopes.map(Math.abs), ...centre.map(Math.abs));
      for (const node of new Set(terminals.filter(Boolean))) {
        const [below, above] = [-STEP, STEP].map((step) => valuesAt(x.with(node, x[node] + step), part));
        for (let t = 0; t < rows; t++) {
          const slope = terminals.reduce(
            (total, each, u) => total + (each === node ? slopes[t * terminals.length + u] : 0),
            0,
          );
          const gaps = [above[t] - centre[t], centre[t] - below[t], (above[t] - below[t]) / 2].map((rise) =>
            Math.abs(rise / STEP - slope),
          );
          expect(Math.min(...gaps)).toBeLessThanOrEqual(1e-3 * Math.abs(slope) + rounding);
        }
      }
    }
  });
  fc.assert(property, { seed: 4, numRuns: 150, endOnFailure: true });
}

const CURRENT = ['current', 'conductance'];
const CHARGE = ['charge', 'capacitance'];

test.each(Object.entries(MOS_CARDS))('MOS %s', (_, card) => {
  for (const [type, sign] of [
    ['nmos', 1],
    ['pmos', -1],
  ]) {
    // With no leakage, a forward-biased junction does not drown the channel.
    expectSlopes(`.param sign=${sign}\nm1 d g s b m w=5u l=2u\n.model m ${type} ${card} is=0`, 3, [CURRENT]);
  }
});

// Meyer's capacitances are the derivatives of no charge, so this card has no oxide.
test.each(['nmos', 'pmos'])('%s junctions and overlaps', (type) => {
  const card = 'cj=1m cjsw=1n mj=1 cgso=1n cgdo=2n cgbo=1n';
  expectSlopes(`m1 d g s b m ad=9p as=8p pd=9u ps=8u\n.model m ${type} ${card}`, 0.5, [CURRENT, CHARGE]);
});

test.each(Object.entries(BIPOLAR_CARDS))('bipolar: %s', (_, card) => {
  for (const type of ['npn', 'pnp'])
    expectSlopes(`q1 c b e s q\n.model q ${type} ${card}`, 0.5, [CURRENT, CHARGE]);
});

test.each(Object.entries(DIODE_CARDS))('%s diode', (_, card) => {
  for (const span of [0.5, 2.2]) expectSlopes(`d1 a k d\n.model d d ${card}`, span, [CURRENT, CHARGE]);
});

test('behavioural source', () =>
  expectSlopes('b1 a b i=tanh(v(a,c))*v(b)+exp(v(c))\nr1 c 0 1', 2, [CURRENT]));
