import { expect, test } from 'vitest';
import { multiply } from './matrix';
import { MatrixProduct } from './matrix-product';
import { assemble, grid, largestDifference } from './test-matrices';

test.each([
  ['no', 0, () => 0],
  ['a symmetric', 71, (i, j) => 1 / (1 + Math.abs(i - j))],
  ['an unsymmetric', 71, (i, j) => Math.sin(i + 2 * j)],
])('agrees with the plain product, with %s block, as entries change', (_, count, entry) => {
  const entries = [...grid(15), [0, 224, 0]];
  for (let i = 0; i < count; i++) for (let j = 0; j < count; j++) entries.push([3 * i, 3 * j, entry(i, j)]);
  const { pattern, values } = assemble(225, entries);
  const changing = Int32Array.of(0, 1, pattern.start[224]);
  const product = new MatrixProduct(pattern, values, changing, 1);
  for (const change of [0, 2.5]) {
    for (const slot of changing) values[slot] += change;
    const x = new Float64Array(226).map((_, index) => Math.cos(index + change));
    const expected = new Float64Array(226);
    multiply(pattern, values, x.subarray(1), expected.subarray(1));
    const out = new Float64Array(226).fill(1);
    product.addTo(x, out);
    expect(
      largestDifference(
        out,
        expected.map((value) => value + 1),
      ),
    ).toBeLessThan(1e-12);
  }
});
