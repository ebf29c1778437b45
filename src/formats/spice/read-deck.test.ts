import { expect, test } from 'vitest';
import { allSignals, probeFor, splitSignalList } from './signals';
import { deckOf, tryDeck } from './test-support';

const valuesOf = ({ circuit }) =>
  Object.fromEntries(circuit.elements.map((each) => [each.name, each.resistance]));
const NESTED = `.param total={2*unit} unit=10
.global vdd
.subckt pair in out params:r=1 twice='2*r'
.subckt leg a b r=5
.model d d is={r}
r1 a b {r}
d1 a vdd d
.ends
x1 in mid leg r={twice}
x2 mid out leg
.ic v(mid)=1
.ends pair
X§A top 0 pair r=total m=2
xb top 0 pair
v1 top 0 1`;

test('comments and continuations', () => {
  const deck = deckOf('* c\n  R1 a ; one\n* two\n\n+ n$1 $ three\n+ 5 // four\nr2 a 0 \\\\\n 6\n.END\nnotes');
  expect(valuesOf(deck)).toEqual({ r1: 5, r2: 6 });
  expect(deck.circuit.nodes).toEqual(['0', 'a', 'n$1']);
  expect(deck.places.at(0)).toEqual({ file: 'deck.cir', line: 3, column: 3, length: 2 });
});

test('nested subcircuits with parameters, multipliers, globals and local models', () => {
  const deck = deckOf(NESTED);
  const { circuit } = deck;
  expect(valuesOf(deck)).toMatchObject({ 'x§a.x1.r1': 20, 'x§a.x2.r1': 2.5, 'xb.x1.r1': 2, 'xb.x2.r1': 5 });
  expect(circuit.nodes).toEqual(['0', 'top', 'x§a.mid', 'vdd', 'xb.mid']);
  expect(circuit.initial.map(({ node }) => node)).toEqual([2, 4]);
  expect(circuit.scopes[2]).toMatchObject({ path: 'x§a.x1', subcircuit: 'leg', parent: 1 });
  const models = circuit.elements.flatMap((each) => (each.kind === 'diode' ? [each.model] : []));
  expect(models.map(({ parameters }) => parameters.is)).toEqual([40, 5, 2, 5]);
  expect(models[1]).toBe(models[3]);
});

test('signals', () => {
  const { circuit } = deckOf(NESTED);
  expect(probeFor(circuit, 'V(xb.x1.b, top)')).toEqual({ node: 4, reference: 1 });
  expect(probeFor(circuit, 'i(xb.x1.r1)')).toEqual({ element: 4 });
  expect(probeFor(circuit, 'v(nowhere)')).toBeUndefined();
  expect(allSignals(circuit).slice(-2)).toEqual(['v(xb.mid)', 'i(v1)']);
  expect(splitSignalList('V(a), v1#branch v( a , b )')).toEqual(['v(a)', 'i(v1)', 'v(a,b)']);
});

test('overrides replace plain parameters only', () => {
  const deck = deckOf(NESTED, [], { UNIT: 1 });
  expect(valuesOf(deck)['x§a.x1.r1']).toBe(2);
  expect(deck.parameters).toMatchObject([{ name: 'unit', value: 10, place: { line: 2, column: 28 } }]);
  expect(tryDeck(NESTED, [], { total: 1 }).errors).toMatchObject([{ option: 'param' }]);
});

test('includes are matched by path, then by base name, and libraries by section', () => {
  const deck = deckOf('.inc "C:\\My files\\Parts.inc"\n.lib ff/c.lib fast\nr9 a 0 {r}', [
    { name: 'parts.inc', text: 'r1 a 0 1\n.end' },
    { name: 'ss/c.lib', text: '.lib fast\n.param r=0.1\n.endl' },
    {
      name: 'ff/c.lib',
      text: ".lib slow\nr3 a 0 3\n.endl\n.lib fast\n.lib 'c.lib' base\n.endl\n.lib base\n.param r=9\n.endl",
    },
  ]);
  expect(valuesOf(deck)).toEqual({ r1: 1, r9: 9 });
  expect(deck.places.at(0)).toMatchObject({ file: 'parts.inc', line: 1 });
});

test.each([
  ['.tran 5m', { step: 5e-6, stop: 5e-3, start: 0, uic: false }],
  ['.TRAN 1n 9n 2n 3p UIC', { step: 1e-9, stop: 9e-9, start: 2e-9, maxStep: 3e-12, uic: true }],
  [
    '.dc v1 0.3 -0.1 -0.1 temp 0 50 50',
    {
      sweeps: [
        { target: 0, values: [0.3, 0.2, 0.1, 0, -0.1] },
        { target: 'temperature', values: [0, 50] },
      ],
    },
  ],
  ['.ac dec 1 1 1k', { frequencies: [1, 10, 100, 1000] }],
  ['.ac oct 1 1 5', { frequencies: [1, 2, 4] }],
  ['.control\nac lin 3 1 2\n.endc', { frequencies: [1, 1.5, 2] }],
  ['.op\n.control\nrun\nop\nif 0\ntran 1 2\nend\n.endc', { type: 'op' }],
  ['', { type: 'op' }],
])('analysis %j', (lines, analysis) => {
  expect(deckOf(`v1 a 0 1\n${lines}`).circuit.analyses).toMatchObject([analysis]);
});

test('settings and outputs', () => {
  const { circuit, outputs } = deckOf(`v1 a b 1\n.options reltol=1m method=gear\n.temp 50\n.nodeset v(a)=2
.print ac vdb(a) {v(a) - v(b)}\n.save all\n.probe v(*)\n.plot tran V(a, b) (0,5)\n.control\nplot b v1#branch\n.endc`);
  expect(circuit).toMatchObject({
    settings: { reltol: 1e-3, method: 'gear', temp: 50 },
    guesses: [{ node: 1, volts: 2 }],
  });
  expect(outputs.filter(({ everything }) => everything)).toHaveLength(2);
  expect(outputs.filter(({ everything }) => !everything)).toMatchObject([
    { analysis: 'ac', signals: ['v(a)', 'v(b)'] },
    { analysis: 'tran', signals: ['v(a,b)'] },
    { signals: ['v(b)', 'i(v1)'] },
  ]);
});

test.each([
  ['r1 a 0 100M\nr2 a 0 1M', /milli.*"r1" and "r2"/],
  ['r1 a 0 0', /0 Ω/],
  ['vgnd gnd 0 0', /"vgnd"/],
  ['.four 1k v(a)\n.four 2k v(a)', /Ignored commands: ".four"\./],
  ['.option list node', /printout: "list" and "node"/],
  ['.control\nshell date\nwrdata x v(a)\n.endc', /Never executed.*"shell" and "wrdata"/],
  ['d1 a 0 d\n.model d d foo=1 mfg=Acme', /"mfg" and "foo"/],
  ['.control\ntran 1n $stop\n.endc', /variables/],
  ['.print tran v(nowhere)', /"v\(nowhere\)"/],
  ['.meas tran x max v(nowhere)', /"x" has no value/],
  ['.param unused={1/0}', /unused parameter/],
  ['.end\nr1 a 0 1', /follows ".end"/],
])('%j gets one warning', (lines, message) => {
  const { errors, warnings } = tryDeck(`v1 a 0 1\n.op\n${lines}`);
  expect(errors).toEqual([]);
  expect(warnings).toMatchObject([{ message: expect.stringMatching(message), line: expect.any(Number) }]);
});
