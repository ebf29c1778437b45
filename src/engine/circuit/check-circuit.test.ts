import { expect, test } from 'vitest';
import { circuitOf } from '../../testing/simulate';
import { checkCircuit } from './check-circuit';

const COILS = 'i1 0 a 1\nl1 a 0 1\nl2 b 0 1\nl3 c 0 1\nr2 b 0 1\nr3 c 0 1\n';

test.each([
  ['v1 a 0 1\nv2 b a 1\nl1 b 0 1m\nv3 c b 1\n.op', 'error', /loop.*\((v1, v2|v2, v1), l1\)/],
  ['i1 0 a 1\nr1 a b 1\ni2 b 0 2\n.op', 'error', /Nodes a, b .*current sources \(i1, i2\)/],
  ['v1 a 0 1\nc1 a b 1p\nc2 b 0 1p\n.op', 'warning', /Node b has no DC path/],
  ['v1 a 0 1\nr1 a typo 1\n.op', 'warning', /Node typo has only one connection/],
  [`${COILS}k1 l1 l2 0.9\nk2 l2 l3 0.9\n.op`, 'warning', /l1, l2, l3 is not positive/],
  ['v1 a 0 1\nm1 a a 0 0 n l=1u w=1u\n.model n nmos ld=0.6u\n.op', 'error', /m1 .*channel length of -2e-7/],
  ['v1 a 0 1\nd1 a 0 d\n.model d d n=0\n.op', 'error', /Model d has n = 0/],
])('%j is a fault', (deck, severity, message) => {
  expect(checkCircuit(circuitOf(deck))).toMatchObject([
    { severity, message: expect.stringMatching(message) },
  ]);
});

test.each([
  `${COILS}k1 l1 l2 1\nk2 l2 l3 1\nk3 l1 l3 1\n.op`,
  `${COILS}k1 l1 l2 0.7\nk2 l2 l3 0.7\n.op`,
  'v1 a 0 1\nl1 a 0 1m\n.tran 1u 1m uic',
  'i1 0 a 1\ng1 a 0 a 0 1\n.op',
])('%j is sound', (deck) => expect(checkCircuit(circuitOf(deck))).toEqual([]));

// With every pair of n coupled by k, the eigenvalues are 1 - k and 1 + (n - 1) k.
test.each([
  [1, 0],
  [-0.0099, 0],
  [-0.0101, 1],
  [1.001, 1],
])('101 inductors all coupled by %d give %d warnings', (k, warnings) => {
  const lines = [];
  for (let i = 0; i < 101; i++) {
    lines.push(`l${i} n${i} 0 1`, `r${i} n${i} 0 1`);
    for (let j = 0; j < i; j++) lines.push(`k${i}_${j} l${i} l${j} ${k}`);
  }
  expect(checkCircuit(circuitOf(`${lines.join('\n')}\n.op`))).toHaveLength(warnings);
});
