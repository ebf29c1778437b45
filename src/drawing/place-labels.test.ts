import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlapArea } from '../engine/geometry';
import { calloutsOf } from './callouts';
import type { Box, Line, Mark, Text } from './marks';
import { isRole, ROLE_COLOURS, type Colour } from './palette';
import { placeLabels, type Memory } from './place-labels';
import { seenMarks, type Sight } from './sight';

const light = (colour: Colour) => (isRole(colour) ? ROLE_COLOURS[colour] : colour);
const dark = (colour: Colour) => ({ paper: '#14171f', ink: '#e7eaf0' })[colour as string] ?? light(colour);
const SIGHT: Sight = { camera: { x: 0, y: 200, scale: 1 }, size: { width: 300, height: 200 }, paint: light };
const BLOCK: Box = { kind: 'box', x: 50, y: 50, w: 120, h: 100, label: 'cache', fill: '#8cb6e3', item: 0 };
const level = (y: number): Line => ({ kind: 'line', points: [0, 300].map((x) => ({ x, y })), stroke: 'ink' });
const text = (words: string, more: Partial<Text> = {}): Text => ({
  kind: 'text',
  x: 100,
  y: 100,
  text: words,
  align: 'middle',
  ...more,
});

const coordinate = fc.integer({ min: -50, max: 350 });
const point = fc.record({ x: coordinate, y: coordinate });
const name = fc.oneof(fc.stringMatching(/^[a-zW0-9/_. ]{1,30}$/), fc.string({ unit: 'grapheme' }));
const fill = fc.stringMatching(/^#[0-9a-f]{6}$/) as fc.Arbitrary<Colour>;
const someMarks = fc.oneof(
  fc
    .tuple(point, fc.nat(150), fc.nat(150), name, fill)
    .map(([at, w, h, label, colour]): Mark[] => [{ kind: 'box', ...at, w, h, label, fill: colour }]),
  fc
    .tuple(point, name, fc.constantFrom('start', 'middle', 'end'), fc.nat(2))
    .map(([at, words, align, priority]): Mark[] => [text(words, { ...at, align, priority })]),
  fc
    .tuple(point, name)
    .map(([at, words]): Mark[] => [
      { kind: 'dot', ...at, radius: 4, fill: 'ink' },
      text(words, { ...at, align: 'start', offset: [7, 0] }),
    ]),
  fc
    .array(point, { minLength: 2 })
    .map((points): Mark[] => [{ kind: 'line', points, stroke: 'ink', arrow: true }]),
);

test('on random marks, zoomed and frame after frame, no labels overlap and none leaves the picture', () => {
  const frames = fc.array(fc.array(someMarks, { maxLength: 40, size: 'max' }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(
    frames,
    fc.constantFrom(0.5, 1, 3, 5000),
    fc.constantFrom(1, 1.3),
    (all, scale, textScale) => {
      const sight = { ...SIGHT, camera: { ...SIGHT.camera, scale } };
      const memory: Memory = new Map();
      const marks: Mark[] = [];
      for (const more of all) {
        marks.push(...more.flat());
        const labels = placeLabels(sight, seenMarks(sight, marks), textScale, memory);
        expect(labels.filter((a, at) => labels.slice(0, at).some((b) => overlapArea(a, b) > 0))).toEqual([]);
        expect(
          labels.filter(({ x, y, w, h }) => !(Math.min(x, y, 300 - x - w, 200 - y - h) > -1e-9)),
        ).toEqual([]);
      }
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test('ink has the contrast that WCAG asks for, on any fill in both themes', () => {
  const luminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const value = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const property = fc.property(fill, fill, fc.constantFrom(light, dark), (ground, wanted, paint) => {
    const marks = [{ ...BLOCK, fill: ground }, text('7', { y: 70, fill: wanted })];
    const labels = placeLabels({ ...SIGHT, paint }, marks);
    expect(labels).toHaveLength(2);
    for (const { ink } of labels)
      expect(Math.abs(Math.log(luminance(ink) / luminance(ground)))).toBeGreaterThanOrEqual(Math.log(4.5));
  });
  fc.assert(property);
});

test('a name leaves a line that crosses it, but not one that its box hides', () => {
  const [moved] = placeLabels(SIGHT, [BLOCK, level(100)]);
  expect(moved.y > 100 || moved.y + moved.h < 100).toBe(true);
  expect(moved.halo).toBeUndefined();
  expect(placeLabels(SIGHT, [level(100), BLOCK])).toEqual(placeLabels(SIGHT, [BLOCK]));
});

test('with no way out, lines are knocked out in the colour beneath', () => {
  const lines = Array.from({ length: 20 }, (_, at) => level(50 + 5 * at));
  expect(placeLabels(SIGHT, [BLOCK, ...lines])).toMatchObject([{ text: 'cache', halo: BLOCK.fill }]);
});

test('a halo has the colour of the box, and not of a strip that crosses it', () => {
  const low = { ...BLOCK, y: 90, w: 44, h: 20 };
  const strip: Box = { kind: 'box', x: 66, y: 0, w: 12, h: 200, fill: 'series1', opacity: 0.3 };
  expect(placeLabels(SIGHT, [low, strip])).toMatchObject([{ halo: BLOCK.fill }]);
});

test('the lesser of two texts is left out, until it is pointed at or zoomed into', () => {
  const marks = [text('lesser', { item: 3 }), text('greater', { x: 110, priority: 1 })];
  const labels = placeLabels(SIGHT, marks);
  expect(labels).toMatchObject([{ text: 'greater' }]);
  expect(calloutsOf(SIGHT, marks, new Set([3]), labels, 1)).toMatchObject([{ text: 'lesser' }]);
  expect(placeLabels({ ...SIGHT, camera: { x: -900, y: 1100, scale: 10 } }, marks)).toHaveLength(2);
});

test('a name stays still while lines flicker over it, and moves once one stays', () => {
  const memory: Memory = new Map();
  const heightWith = (y: number) => placeLabels(SIGHT, [BLOCK, level(y)], 1, memory)[0].y;
  const flickering = Array.from({ length: 60 }, (_, frame) => heightWith(frame % 2 ? 100 : 60));
  expect(new Set(flickering).size).toBe(1);
  const steady = Array.from({ length: 60 }, () => heightWith(100));
  expect(steady.at(-1)).toBe(placeLabels(SIGHT, [BLOCK, level(100)])[0].y);
});

test('a box that is partly in view has its name in that part', () => {
  const sight = { ...SIGHT, camera: { x: -900, y: 1300, scale: 20 } };
  expect(placeLabels(sight, [BLOCK])).toMatchObject([{ text: 'cache' }]);
});
