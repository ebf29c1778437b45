import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tryDeck } from './test-support';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['J1 a b c jm', '2:1', /JFET/],
  ['r1 a', '2:4', /2 nodes/],
  ['r1 a 0\n* note\n+ {2*wdth}\n.param width=1', '4:6', /"wdth".*Did you mean "width"/],
  ['r1 a 0 {1 2}', '2:11', /operator/],
  ['r1 a 0 {1/0}', '2:8', /finite/],
  ['r1 a 0 {a}\n.param a={b} b={a}', '3:17', /depends on itself/],
  ['r1 a 0 {f(1)}\n.func f(x) {f(x)}', '3:12', /nest/],
  ['c1 a 0 {v(a)}', '2:9', /constant/],
  ['r1 a 0 1\nR1 a 0 2', '3:1', /line 2/],
  ['r1 a 0 1 m=0', '2:10', /above zero/],
  ['m1 a a 0 0 n\nm2 a a 0 0 n\n.model n nmos level=99', '4:15', /level 99/],
  ['d1 a 0 n\n.model n nmos', '2:8', /type d/],
  ['q1 a a 0 none', '2:10', /model/],
  ['v1 a 0 pwl(1 0 0 1)', '2:16', /time of at least 1/],
  ['v1 a 0 sffm(0 1 1)', '2:8', /not supported/],
  ['f1 a 0 vx 1', '2:8', /"vx"/],
  ['b1 a 0 v=v(zz)', '2:12', /no node "zz"/],
  ['l1 a 0 1\nk1 l1 l2 1', '3:7', /inductor/],
  ['x1 a none', '2:6', /subcircuit/],
  ['x1 a s\n.subckt s p q\n.ends', '2:6', /2 port/],
  ['.subckt s p', '2:9', /never closed/],
  ['x1 a s\n.subckt s p\nx1 p s\n.ends', '4:1', /contains itself/],
  ['.include /far/away.lib', '2:10', /away.lib/],
  ['.include deck.cir', '2:10', /includes itself/],
  ['.lib deck.cir tt', '2:15', /section/],
  ['.lib parts\nr1 a 0 1', '2:6', /never closed/],
  ['.if (1)', '2:1', /not supported/],
  ['v1 a 0 1\n.dc v1 0 1 1p', '3:12', /1,000,000/],
  ['v1 a 0 1\n.dc v2 0 1 1', '3:5', /Did you mean "v1"/],
  ['v1 a 0 1\n.tran 1 2 3', '3:11', /start time/],
])('%j fails at %s', (body, place, message) => {
  const { errors } = tryDeck(body);
  expect(errors.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
  expect(`${errors[0].message} ${errors[0].fix}`).toMatch(message);
});

test.each([
  [
    'doubling subcircuits',
    `x1 a s0\n${lines(40, (i) => `.subckt s${i} p\nx1 p s${i + 1}\nx2 p s${i + 1}\n.ends`)}`,
    /2,000,000/,
  ],
  ['deep subcircuits', `x1 a s0\n${lines(200, (i) => `.subckt s${i} p\nx1 p s${i + 1}\n.ends`)}`, /100 deep/],
  [
    'doubling functions',
    `r1 a 0 {f0(1)}\n.func f40(x) {x}\n${lines(40, (i) => `.func f${i}(x) {f${i + 1}(x+x)}`)}`,
    /operations/,
  ],
  ['a long chain of parameters', `r1 a 0 {p0}\n${lines(5000, (i) => `.param p${i}=p${i + 1}`)}`, /deep/],
])('%s meet a limit', (_, body, message) => {
  expect(tryDeck(body).errors[0].message).toMatch(message);
});

test('an include that fits two files is refused', () => {
  const files = ['ff', 'ss'].map((corner) => ({ name: `${corner}/m.inc`, text: `* ${corner}` }));
  expect(tryDeck('.include m.inc', files).errors[0].message).toMatch(/"ff.m.inc" and "ss.m.inc"/);
});

test('includes meet a limit', () => {
  const files = Array.from({ length: 30 }, (_, i) => ({ name: `${i}.inc`, text: `.include ${i + 1}.inc` }));
  expect(tryDeck('.include 0.inc', files).errors[0].message).toMatch(/20 deep/);
});

const WORDS =
  `.param a = 1 b = {a*2} \n .func f ( x ) {x+a} \n .subckt s p q r = 1 \n r1 p q {f(r)} tc = 1 , 2 \n .ends \n
  x1 in 0 s r = b m = 2 \n v1 in 0 dc 1 ac 1 pulse ( 0 1 0 1n 1n 5n 10n ) \n i1 in 0 pwl ( 0 0 1n 1 ) r = 0 \n
  l1 in o 1u rser = 1 \n l2 o 0 1u \n k1 l1 l2 0.5 \n e1 e 0 poly ( 1 ) in 0 1 2 \n g1 e 0 table {v(in)} = ( 0 , 0 ) ( 1 , 1 ) \n
  b1 c 0 v = v(in) * i(v1) \n m1 e in 0 0 n w = 1u \n q1 e in 0 q 2 \n .model q npn \n .model n nmos ( level = 1 ) \n
  .ic v(o) = 1 \n .option reltol = 1m \n .dc v1 0 1 0.5 \n .ac dec 2 1 10 \n .tran 1n 5n \n .print tran v ( o ) \n
  .meas tran t trig v(in) val = 0.5 rise = 1 targ at = 1n \n .control \n plot v(e) \n .endc \n .end`.split(
    / +/,
  );

test('a resistor whose nodes run into its formula is an error', () => {
  expect(tryDeck('v1 in 0 1\nr1 v(in) v(in)\n.op').errors).toMatchObject([{ line: 3 }]);
});

test('a damaged deck is read or gets a diagnostic', () => {
  expect(tryDeck(WORDS.join(' '))).toMatchObject({ errors: [], warnings: [] });
  const word = fc.oneof(
    fc.constantFrom(...WORDS),
    fc.constantFrom('', '-1', '1e999', '{', "'", '+', ',', 'constructor', '__proto__'),
    fc.string({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.integer({ min: 0, max: WORDS.length - 1 }), word), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(edits, (changes) => {
      const words = [...WORDS];
      for (const [at, text] of changes) words[at] = text;
      const { deck, errors } = tryDeck(words.join(' '));
      expect(errors.length > 0).toBe(!deck);
      for (const { line = 1, column = 1 } of errors) expect(Math.min(line, column)).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
