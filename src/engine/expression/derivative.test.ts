import { expect, test } from 'vitest';
import { Tape } from './derivative';
import { PARTIALS } from './derivative-rules';
import { evaluate } from './evaluate';
import { operationFor } from './operations';

const NAMES = ['a', 'b', 'c'];
const POINTS = [
  [0.3, 0.7, 1.9],
  [1.7, -0.4, 0.6],
  [-0.6, 2.2, 1.1],
  [1.4, 0.6, 2.3],
];
const call = (name, ...args) => ({ kind: 'call', name, args });
const [a] = NAMES.map((name) => ({ kind: 'name', name }));

function takes(name, count) {
  try {
    return Boolean(operationFor(name, count));
  } catch {
    return false;
  }
}

test.each([...PARTIALS.keys()])('%s agrees with finite differences', (name) => {
  const count = [1, 2, 3].find((each) => takes(name, each));
  const formula = call(name, ...NAMES.slice(0, count).map((each) => ({ kind: 'name', name: each })));
  const tape = new Tape(formula, NAMES);
  const valueAt = (point) => evaluate(formula, (each) => point[NAMES.indexOf(each)]);
  const points = POINTS.filter((point) => Number.isFinite(valueAt(point)));
  expect(points).not.toEqual([]);
  for (const point of points) {
    tape.values.set(point);
    expect(tape.evaluate()).toBe(valueAt(point));
    tape.differentiate();
    point.forEach((value, k) => {
      const rise = valueAt(point.with(k, value + 1e-6)) - valueAt(point.with(k, value - 1e-6));
      expect(tape.slopes[k]).toBeCloseTo(rise / 2e-6, 6);
    });
  }
});

test('a branch that is not taken cannot spoil the derivative', () => {
  const tape = new Tape(
    call('if', call('>', a, { kind: 'number', value: 0 }), call('sqrt', a), call('*', a, a)),
    NAMES,
  );
  tape.values[0] = -3;
  expect(tape.evaluate()).toBe(9);
  tape.differentiate();
  expect(tape.slopes[0]).toBe(-6);
});
