import { expect, test } from 'vitest';
import { overtakenOptions } from './overrides';

const DECK = `title
.param wn=1u
* between
+ WP = 2.5u ; wn=9
.subckt cell a
.param wp=7u
.ends
x1 a cell wp={wp}
.temp 50
.options reltol=1e-4 method=gear
`;
const OPTIONS = { param: 'wn=2,wp=3', temp: 0, reltol: 0.01, integration: 'euler' };
const deckOf = (text) => [{ name: 'a.cir', text }];

test.each([
  ['2.5u', '3u', { param: 'wn=2' }],
  ['2.5u', '{2 * wn}', { param: 'wn=2' }],
  ['WP = 2.5u', '', { param: 'wn=2' }],
  ['wn=1u', 'wn=', { param: 'wp=3' }],
  ['.temp 50', '.temp 60', { temp: undefined }],
  ['1e-4', '1e-5', { reltol: undefined }],
  ['gear', 'trap', { integration: undefined }],
  ['wp=7u', 'wp=8u', {}],
  ['wn=9', 'wn=8', {}],
  ['WP = 2.5u', 'wp=2.5u more=1', {}],
  ['title', 'title\nr1 a 0 1k', {}],
])('writing over "%s" with "%s" takes back %o', (from, to, taken) => {
  expect(overtakenOptions(deckOf(DECK), deckOf(DECK.replace(from, to)), OPTIONS)).toStrictEqual(taken);
});

test('an edit in an included file counts too', () => {
  const [main] = deckOf('title\n.include sizes.inc\n');
  const files = (value) => [main, { name: 'sizes.inc', text: `.param wp=${value}\n` }];
  expect(overtakenOptions(files(1), files(2), { param: 'wp=3' })).toStrictEqual({ param: undefined });
});
