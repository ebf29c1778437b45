import { scaleLinear, scaleLog } from 'd3-scale';
import { expect, test } from 'vitest';
import { scaleOf } from './scale';

const SPANS: [number, number][] = [
  [0.001, 40],
  [900, 12],
  [5, 5],
];

test.each([false, true])('a scale maps both ways as that of d3 does (log: %s)', (log) => {
  for (const [domain, range] of SPANS.flatMap((one) => SPANS.map((other) => [one, other]))) {
    const [own, peer] = [scaleOf(domain, range, log), (log ? scaleLog : scaleLinear)(domain, range)];
    for (const at of [0.001, 3, 12, 40]) {
      expect(own.position(at)).toBeCloseTo(peer(at), 6);
      expect(own.valueAt(at) / peer.invert(at)).toBeCloseTo(1, 9);
    }
  }
});
