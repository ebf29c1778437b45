import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameSearch } from './name-search';

const NAMES = ['core/ram10', 'core/ram1', 'ram1', 'io/mem\\[3\\]/ram', 'a+b'];
const find = (query: string) => nameSearch(NAMES)(query).map((index) => NAMES[index]);

test.each([
  ['RAM1', ['ram1', 'core/ram10', 'core/ram1']],
  ['ram?', ['core/ram1', 'ram1']],
  ['core*0', ['core/ram10']],
  ['mem[3]', ['io/mem\\[3\\]/ram']],
  ['*[*]*', ['io/mem\\[3\\]/ram']],
  ['a+*', ['a+b']],
  ['ore*', []],
])('%s finds its names, an exact one first', (query, names) => {
  expect(find(query)).toEqual(names);
});

test('a pattern matches what the plain regular expression does', () => {
  const text = (letters: string[]) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  fc.assert(
    fc.property(text(['a', 'b', '/']), text(['a', 'b', '/', '*', '?']), (name, pattern) => {
      fc.pre(/[*?]/.test(pattern));
      const plain = new RegExp(`(^|/)${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`);
      expect(nameSearch([name])(pattern).length === 1).toBe(plain.test(name));
    }),
    { numRuns: 3000 },
  );
});

test('many stars do not make a search hang', () => {
  expect(nameSearch(['a'.repeat(200)])(`${'*a'.repeat(30)}b`)).toEqual([]);
});
