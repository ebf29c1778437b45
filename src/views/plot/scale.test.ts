import { scaleLinear, scaleLog } from 'd3-scale';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaleOf } from './scale';

const value = fc.oneof(fc.constant(1), fc.double({ min: 1e-12, max: 1e12, noNaN: true }));
const pixel = fc.integer({ min: 0, max: 2000 });

test('a scale maps both ways as that of d3 does', () => {
  fc.assert(
    fc.property(
      fc.tuple(value, value),
      fc.tuple(pixel, pixel),
      fc.boolean(),
      value,
      pixel,
      (domain, range, log, at, position) => {
        const [own, peer] = [scaleOf(domain, range, log), (log ? scaleLog : scaleLinear)(domain, range)];
        expect([own.position(at), own.valueAt(position)]).toEqual([peer(at), peer.invert(position)]);
      },
    ),
  );
});
