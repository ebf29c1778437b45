import fc from 'fast-check';
import { expect, test } from 'vitest';
import { legibleTicks, makeAxis } from './axis';
import { hasValues, readingsAt, type Series } from './series';

test('an axis of shares holds all its data, and runs neither past 100% nor below 0%', () => {
  const shares = fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 1 });
  fc.assert(
    fc.property(shares, (thousandths) => {
      const data = thousandths.map((share) => share / 1000);
      const axis = makeAxis({}, [data], [0, 100], 30);
      const [low, high] = [axis.valueAt(0), axis.valueAt(100)];
      expect(low).toBeLessThan(high);
      expect([0, low, Math.min(...data), Math.max(...data), high, 1]).toSatisfy((values: number[]) =>
        values.every((value, at) => at === 0 || values[at - 1] <= value),
      );
    }),
  );
});

test('long ticks are thinned until they clear each other and the edge', () => {
  const ticks = [0, 40, 80, 120, 160].map((position) => ({ position, text: '1,000,000' }));
  expect(legibleTicks(ticks, 6, 170).map(({ position }) => position)).toEqual([0, 80]);
  expect(legibleTicks(ticks, 3, 200)).toEqual(ticks);
});

test('a series has no values while all are missing, or are zero on a logarithmic axis', () => {
  expect(hasValues({ y: [NaN, NaN] }, {})).toBe(false);
  expect(hasValues({ y: [0, 0] }, { log: true })).toBe(false);
  expect(hasValues({ y: [NaN, 0] }, {})).toBe(true);
});

const axis = makeAxis({ domain: [0, 10] }, [], [0, 1000], 100);
const valuesAt = (x: number, y: number, ...series: Omit<Series, 'colour'>[]) =>
  readingsAt(
    { x, y },
    series.map((one) => ({ ...one, colour: 'ink' })),
    axis,
    axis,
  ).map((reading) => reading.y);

test('the pointer reads each line that reaches it, but no faint one', () => {
  const long = { x: [0, 4, 10], y: [1, 2, 3] };
  const short = { x: [0, 4], y: [5, 6] };
  expect(valuesAt(300, 0, long, short, { ...long, style: 'faint' })).toEqual([2, 6]);
  expect(valuesAt(900, 0, long, short)).toEqual([3]);
});

test('among dots, the pointer reads the nearest, and none from afar', () => {
  const dots = [2, 8].map((y) => ({ x: [5], y: [y], style: 'dots' as const }));
  expect(valuesAt(505, 790, ...dots)).toEqual([8]);
  expect(valuesAt(505, 500, ...dots)).toEqual([]);
});
