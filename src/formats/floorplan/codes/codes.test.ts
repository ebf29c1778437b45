import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REPRESENTATIONS } from '../../../engine/floorplan/packing/representation';
import { designOf, FREE, hard, pinned, soft } from '../../../engine/floorplan/test-designs';
import { NOTATIONS, readCode, writeCode } from './codes';

const named = (...names) => designOf(names.map((name, at) => hard(name, 1 + at, 5)));
const ABC = named('a', 'b', 'c');
const CHIP = designOf([
  hard('alu', 4, 2),
  soft('cache', 16, 0.25, 4),
  { ...hard('pll', 1, 2), rotatable: false },
]);
const [PAIR, TREE, LIST] = ['sequence-pair', 'b-star-tree', 'corner-block-list'];

function rewritten(text, representation, design = ABC) {
  const { code, error } = readCode(text, representation, design, FREE);
  return code ? writeCode(code, design) : error.message;
}

test.each([
  '(a b c, b a c)',
  '<abc, bac>',
  '⟨abc⟩ ⟨bac⟩',
  'a b c; b a c',
  'a,b,c; b,a,c',
  '((a, b, c), (b, a, c))',
  '(<a,b,c>, <b,a,c>)',
  'a b c\r\nb a c\r\n',
  'a b c\rb a c',
  'a, b, c\nb, a, c',
  'a b\nc, b a c',
  'Γ+ = (a b c), Γ- = (b a c)',
  'X: abc Y: bac',
  '\ufeff\ta\u00a0b c ,"b" “a” c ',
])('%j is a sequence pair', (text) => {
  expect(rewritten(text, PAIR)).toBe('a b c, b a c');
});

test.each([
  [PAIR, 'abc, ba’c', "a' b c, b a c"],
  [TREE, 'a(b(c))', 'a(b(c, -), -)'],
  [TREE, 'a(,b(-,c′))', "a(-, b(-, c'))"],
  [TREE, 'a(b(), c(-, -))', 'a(b, c)'],
  [LIST, 'S=(abc), L=(10), T=(010)', 'S = a b c; L = 1 0; T = 0 10'],
  [LIST, '(abc, 10, 010)', 'S = a b c; L = 1 0; T = 0 10'],
  [LIST, 'a,b,c; 1,0; 0,1,0', 'S = a b c; L = 1 0; T = 0 10'],
])('the %s %s is %s', (representation, text, usual) => {
  expect(rewritten(text, representation)).toBe(usual);
});

test.each(REPRESENTATIONS)('the example of a %s is one', (representation) => {
  const { example } = NOTATIONS[representation];
  expect(rewritten(example, representation)).toBe(example);
});

test('a soft block has the width that is written, or else its squarest shape', () => {
  const sides = (text) =>
    [...readCode(text, TREE, CHIP, FREE).code.layout.data].filter((_, at) => at === 7 || at === 10);
  expect(sides('alu(cache, pll)')).toEqual([4, 4]);
  expect(sides('alu(cache:8, pll)')).toEqual([8, 2]);
  expect(sides('alu(cache:5x4, pll)')).toEqual([5, 4]);
  expect(rewritten("alu(cache':5x4, pll)", TREE, CHIP)).toBe("alu(cache':5x4, pll)");
});

test('any name can be written, and reads back', () => {
  const name = fc.oneof(
    fc.string({ minLength: 1, unit: 'binary' }),
    fc.string({ minLength: 1, maxLength: 3, unit: fc.constantFrom(...Array.from('-"“”\\\'(,;:= \nS0')) }),
  );
  const property = fc.property(
    fc.uniqueArray(name, { minLength: 3, maxLength: 3 }),
    fc.constantFrom(...REPRESENTATIONS),
    (names, representation) => {
      const { code } = readCode(NOTATIONS[representation].example, representation, ABC, FREE);
      const design = named(...names);
      expect(readCode(writeCode(code, design), representation, design, FREE)).toEqual({ code });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

// The fault lies between the bars.
test.each([
  [PAIR, '||', 'The code is empty.'],
  [PAIR, 'alu |cahce| pll, alu cache pll', 'There is no block "cahce". Did you mean "cache"?'],
  [PAIR, 'alu cache pll,\nalu |gpu| pll', 'The blocks are "alu", "cache" and "pll".'],
  [PAIR, 'alu cache |alu|, alu cache pll', '"alu" is in the first sequence twice. It lacks "pll".'],
  [PAIR, 'alu cache pll, pll||', '"alu" and "cache" are missing from the second sequence.'],
  [PAIR, 'alu cache pll||', 'There is one sequence here'],
  [PAIR, 'alu cache pll, alu cache pll, |alu|', 'A third sequence'],
  [PAIR, '|(|alu cache pll, alu cache pll', 'never closed. Add a ")"'],
  [PAIR, '(alu cache pll, alu cache pll|>|', 'has no "<" to close'],
  [PAIR, 'alu |"|cache pll, alu cache pll', 'quotation mark is never closed'],
  [PAIR, "alu'|'| cache pll, alu cache pll", 'turn mark follows no name'],
  [PAIR, "alu cache |pll'|, alu cache pll", '"pll" may not turn'],
  [PAIR, '|alu:3| cache pll, alu cache pll', 'is a hard block'],
  [PAIR, 'alu |cache:9| pll, alu cache pll', 'between 2 and 8'],
  [PAIR, 'alu |cache:0| pll, alu cache pll', 'between 2 and 8'],
  [PAIR, 'alu |cache:3x3| pll, alu cache pll', 'Its area is 16'],
  [PAIR, 'alu cache:3 pll, alu |cache:4| pll', 'two widths'],
  [TREE, '|(|alu(cache, pll))', 'begins with the name of its root'],
  [TREE, 'alu(cache |pll|)', 'Expected "," or ")" after a child of "alu".'],
  [TREE, 'alu(cache, -|,| pll)', '"alu" has a third child'],
  [TREE, 'alu(cache) |pll|', 'hangs from nothing'],
  [TREE, "alu(cache, |-'|)", 'There is no block "-"'],
  [TREE, 'alu(cache||, -)', '"pll" is missing from the tree.'],
  [TREE, 'alu |cache| pll, alu cache pll', 'This is a sequence pair, and a B*-tree was expected.'],
  [LIST, 'S = alu cache pll; L = 1 0||', 'The list T is missing.'],
  [LIST, 'S = alu cache pll; |T =| 0 0; L = 1 0', 'Expected the list L'],
  [LIST, 'S = alu cache pll; L = 1 |2|; T = 0 0', 'only the digits 0 and 1'],
  [LIST, 'S = alu cache pll; L = 1 0 |1|; T = 0 0', 'L has 3 digits.'],
  [LIST, 'S = alu cache pll; L = 1 0; T = 0||', 'T has 1 zero.'],
  [LIST, 'S = alu cache pll; L = 1 0; T = 0 0|1|', 'T ends in a 1.'],
  [
    LIST,
    'S = alu cache pll; L = 1 1; T = 0 |1|0',
    '"pll" is to cover 2 blocks, but the right side has only 1',
  ],
])('%s: %j is explained', (representation, marked, words) => {
  const [before, fault] = marked.split('|');
  const { error } = readCode(marked.replaceAll('|', ''), representation, CHIP, FREE);
  expect(`${error.message} ${error.fix}`).toContain(words);
  const lines = before.split('\n');
  expect(error).toMatchObject({
    option: 'code',
    line: lines.length,
    column: lines.at(-1).length + 1,
    length: fault.length,
  });
});

test('a pinned block takes no marks', () => {
  expect(rewritten("a(b', -)", TREE, designOf([hard('a', 1, 2), pinned(hard('b', 1, 2), 3, 3)]))).toContain(
    'pinned',
  );
});

test('a code with any few letters changed is read whole or explained', () => {
  const change = fc.tuple(
    fc.nat(30),
    fc.nat(2),
    fc.constantFrom('', ...Array.from('abcSLT01-HV()<>,;:=\'" \n')),
  );
  const property = fc.property(
    fc.constantFrom(...REPRESENTATIONS),
    fc.array(change, { maxLength: 4 }),
    (representation, changes) => {
      const text = changes.reduce(
        (now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut),
        NOTATIONS[representation].example,
      );
      const { code, error } = readCode(text, representation, ABC, FREE);
      const isWhole = code ? [...code.layout.w].every((width) => width > 0) : error.column <= text.length + 1;
      expect(isWhole).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('a tree as deep as it has blocks is read and written', () => {
  const names = Array.from({ length: 20_000 }, (_, at) => `b${at}`);
  const text = names.join('(-, ') + ')'.repeat(names.length - 1);
  const design = designOf(names.map((name) => hard(name, 1, 1)));
  expect(rewritten(text, TREE, design)).toBe(text);
  expect(rewritten('b0', TREE, design)).toContain('19994 more are missing');
});
