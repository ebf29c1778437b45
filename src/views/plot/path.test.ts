import { expect, test } from 'vitest';
import { pathThrough } from './path';

test('a line breaks at a missing point, and a lone point still shows', () => {
  const path = pathThrough([[0, 1.26], [2, 3], undefined, [4, 5], undefined, undefined, [6, 7], [8.04, 9]]);
  expect(path).toBe('M0,1.3L2,3M4,5ZM6,7L8,9');
  expect(pathThrough([])).toBe('');
});
