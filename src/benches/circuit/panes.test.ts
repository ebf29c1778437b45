import { expect, test } from 'vitest';
import { moveTrace, withTraces } from './panes';
import { groupSignals, matcher } from './signal-groups';

test('a trace leaves a shared pane, and a lone one joins its neighbour', () => {
  const apart = moveTrace([['a', 'b'], ['c']], 'a', 1);
  expect(apart).toEqual([['b'], ['a'], ['c']]);
  expect(moveTrace(apart, 'a', 1)).toEqual([['b'], ['c', 'a']]);
  expect(moveTrace(apart, 'b', -1)).toEqual(apart);
});

test('shared panes go by unit', () => {
  expect(withTraces([['db(v(a))'], ['phase(v(a))']], ['db(v(b))', 'phase(v(b))', 'i(v1)'], true)).toEqual([
    ['db(v(a))', 'db(v(b))'],
    ['phase(v(a))', 'phase(v(b))'],
    ['i(v1)'],
  ]);
});

test('signals are grouped by instance, and searched with wildcards', () => {
  const names = ['v(out)', 'v(x1.x2.mid)', 'i(x1.v1)'];
  const top = groupSignals(names);
  expect([
    top.signals,
    top.groups.get('x1')?.signals,
    top.groups.get('x1')?.groups.get('x2')?.signals,
  ]).toEqual([[0], [2], [1]]);
  expect(names.filter(matcher('X1*mid'))).toEqual(['v(x1.x2.mid)']);
});
