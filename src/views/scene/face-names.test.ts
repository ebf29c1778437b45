import { Box3, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { nameFaces } from './face-names';

const box = (name, ...ends) => ({
  name,
  box: new Box3(new Vector3(...ends.slice(0, 3)), new Vector3(...ends.slice(3))),
});
/** From far along z, at 100 pixels to the unit. */
const namesOf = (...boxes) =>
  nameFaces(boxes, new Vector3(0.5, 0.1, 1e4), ({ x, y }) => ({ x: 100 * x, y: -100 * y }));

test('a name lies level on the face that is seen, or upright on a tall one', () => {
  const [slab, tower] = namesOf(box('slab', 0, 0, 0, 1, 0.2, 1), box('tower', 2, 0, 0, 2.2, 1, 1));
  expect([slab.text, slab.x, slab.y, Math.abs(slab.angle)]).toEqual(['slab', 50, -10, 0]);
  expect([tower.text, Math.abs(tower.angle)]).toEqual(['tower', Math.PI / 2]);
});

test('a box that is hidden, or too small, is not named', () => {
  const names = namesOf(
    box('front', 0, 0, 1, 1, 1, 2),
    box('behind', 0, 0, 0, 1, 1, 1),
    box('speck', 3, 0, 0, 3.1, 0.1, 0.1),
  );
  expect(names.map(({ text }) => text)).toEqual(['front']);
});

test('a name moves to the part of its face that shows', () => {
  const [name] = namesOf(box('back', 0, 0, 0, 1, 1, 1), box('wall', -1, 0, 1, 2, 0.6, 2));
  expect(name.text).toBe('back');
  expect(name.y).toBeLessThan(-65);
});
