import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COURSES, givenPlan } from '../../engine/floorplan/design';
import { ORIENTATIONS } from '../../engine/geometry';
import { hardShape, softShape } from './contents';
import { designOf, SAMPLES, toFiles, tryRead } from './test-support';
import { writePlanCsv } from './write-csv';
import { writeDesign } from './write-design';
import { writeFlp } from './write-flp';
import { writePlanJson } from './write-json';
import { writePl } from './write-pl';

const RUNS = { seed: 1, numRuns: 150 };
const AWKWARD = [
  '=1+1',
  "'-a",
  '# a',
  '#a',
  '//a',
  'NetDegree',
  'NumNets:',
  'outline',
  'name',
  'a\nb',
  ' a ',
  '"a"',
  '12',
  'mm',
  'é;\t',
];
const name = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ minLength: 1 }))
  .filter((text) => text.trim() !== '');
const double = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const length = fc.oneof(
  double(1e-9, 1e9),
  fc.integer({ min: 1, max: 9999 }).map((n) => n / 1000),
);
const coordinate = double(-1e9, 1e9);
const record = (model) => fc.record(model, { noNullPrototype: true });
const size = record({ width: length, height: length });
const shape = fc.oneof(
  size.map(hardShape),
  fc.tuple(length, length, length).map((values) => softShape(...values)),
);
const placement = record({
  x: coordinate,
  y: coordinate,
  w: length,
  h: length,
  orientation: fc.constantFrom(...ORIENTATIONS),
});
const some = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 4 });
const maybe = (value) => fc.option(value, { nil: undefined });

function designs(placements) {
  const block = fc
    .tuple(name, shape, fc.boolean(), placements, fc.boolean())
    .map(([name, shape, rotatable, placement, fixed]) => ({
      name,
      ...shape,
      rotatable,
      placement,
      fixed: fixed && !!placement,
    }));
  return fc
    .tuple(some(block, 1), some(record({ name, x: coordinate, y: coordinate })))
    .filter((lists) => new Set(lists.flat().map((each) => each.name)).size === lists.flat().length)
    .chain(([blocks, pads]) => {
      const pin = record({ block: fc.nat(blocks.length - 1), dx: double(-0.5, 0.5), dy: double(-0.5, 0.5) });
      const net = record({
        name,
        pins: some(pin),
        pads: pads.length > 0 ? some(fc.nat(pads.length - 1)) : fc.constant([]),
      });
      const traits = {
        outline: maybe(size),
        aspectRange: maybe(length.map((min) => ({ min, max: 2 * min }))),
        integer: maybe(fc.constant(true)),
        unit: maybe(fc.constantFrom(1, 1e-3, 1e-6, 1e-9, 254e-7, 254e-4)),
        course: maybe(fc.constantFrom(...COURSES)),
      };
      return record({ nets: some(net), ...traits }).map((rest) => ({
        name: 'chip',
        blocks,
        pads,
        ...rest,
      }));
    });
}

test('any design is written without loss', () => {
  const property = fc.property(designs(fc.option(placement, { nil: undefined })), (design) => {
    expect(designOf(writeDesign(design))).toEqual(design);
  });
  fc.assert(property, RUNS);
});

test.each([
  ['pl', writePl],
  ['csv', writePlanCsv],
  ['json', writePlanJson],
])('a plan as .%s reads back beside its design', (extension, write) => {
  const property = fc.property(designs(placement), (design) => {
    const blocks = design.blocks.map((block) => ({ ...block, placement: undefined, fixed: false }));
    const plan = { name: `plan.${extension}`, text: write(design, givenPlan(design)) };
    expect(designOf([plan, ...writeDesign({ ...design, blocks })])).toEqual(design);
  });
  fc.assert(property, RUNS);
});

test.each([
  ['flp', writeFlp],
  ['csv', writePlanCsv],
  ['json', writePlanJson],
])('a plan as .%s reads back alone', (extension, write) => {
  const property = fc.property(designs(placement), (design) => {
    const plan = givenPlan(design);
    const expected = extension === 'flp' ? plan.map((block) => ({ ...block, orientation: 'N' })) : plan;
    design.unit = undefined;
    expect(givenPlan(designOf({ [`plan.${extension}`]: write(design, plan) }))).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test('a name never starts a formula in CSV', () => {
  const design = designOf({ 'a.flp': '=SUM(A1) 1 1 -1 0' });
  expect(writePlanCsv(design, givenPlan(design))).toContain("\n'=SUM(A1),-1,0,");
});

test.each(Object.entries(SAMPLES))('mutated %s gives a sound design or an error', (_, texts) => {
  const insert = fc.constantFrom(
    '',
    '0',
    '-',
    '1e999',
    '\n',
    ' ',
    '"',
    ';',
    ',',
    ':',
    '(',
    '{',
    '%',
    '#',
    '/*',
    'x',
  );
  const edits = some(fc.tuple(fc.nat(), fc.nat(), fc.nat(12), insert), 1);
  const property = fc.property(edits, (changes) => {
    const files = toFiles(texts);
    for (const [which, where, cut, text] of changes) {
      const file = files[which % files.length];
      const at = where % (file.text.length + 1);
      file.text = file.text.slice(0, at) + text + file.text.slice(at + cut);
    }
    const { design, diagnostics } = tryRead(files);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors.length > 0).toBe(!design);
    expect(errors.filter(({ file, fix }) => !file || !fix)).toEqual([]);
    expect(JSON.stringify(design ?? {})).not.toContain(':null');
  });
  fc.assert(property, { ...RUNS, numRuns: 400 });
});
