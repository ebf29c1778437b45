import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatDiagnostic, Report } from '../diagnostic';
import { answerFormula, goalFormula, valueOfFormula } from './formula';
import { lessonAmong } from './is-lesson';
import { insetsIn } from './prose';
import { readLesson } from './read-lesson';
import { wholeLessonText } from './write-lesson';

const GLOSSARY = { 'dead space': 'Room that no block covers.', block: 'A rectangle.' };
const DOCUMENTED = /```yaml\n([^`]*)```/.exec(readFileSync('docs/lessons.md', 'utf8'))![1];
const FIRST = 'lesson: L\nsteps:\n  - title: One\n    setup: { bench: floorplan }\n    text: Hello\n';

const read = (text, ...others) => readLesson([{ name: 'l.yaml', text }, ...others], GLOSSARY, new Report());

async function faultsOf(text) {
  const report = new Report();
  await report.attempt(() => readLesson([{ name: 'l.yaml', text }], GLOSSARY, report));
  return report.diagnostics.map(formatDiagnostic);
}

describe('setups', () => {
  test('the manual’s lesson is read', () => {
    const { setups, files } = read(DOCUMENTED);
    expect(files.map(({ name }) => name)).toEqual(['three.csv']);
    expect(setups[0].closing).toMatchObject({ files: ['three.csv'], hide: ['plots'] });
    expect(setups[1].opening).toMatchObject({ mode: 'race', start: 'paused', files: [], hide: [] });
    expect(setups[1].closing.start).toBe('run');
  });

  test('a step goes on from the solution and the reveal of the one before, and null takes an option back', () => {
    const { setups } = read(`lesson: L
steps:
  - title: One
    setup: { bench: floorplan, example: soc, options: { seed: 4, moves: 9 }, select: a, speed: 3 }
    text: .
    ask: { question: Go, goal: legal, solution: { options: { aspect: 2 } } }
    reveal: { view: { nets: true } }
  - { title: Two, text: ., setup: { options: { seed: null }, speed: null } }`);
    const { options, view, example, select, speed } = setups[1].opening;
    expect([options, view, example, select, speed]).toEqual([
      { moves: 9, aspect: 2 },
      { nets: true },
      'soc',
      [],
      undefined,
    ]);
  });

  test('files may come beside the lesson, in any folder', () => {
    const text = FIRST.replace('floorplan', 'floorplan, files: [a.csv]');
    expect(read(text, { name: 'course/a.csv', text: 'x' }).files).toEqual([{ name: 'a.csv', text: 'x' }]);
  });
});

test('the saved file holds the files that came beside the lesson', () => {
  const text = FIRST.replace('floorplan', 'floorplan, files: a.pl');
  const beside = { name: 'a.pl', text: '  # "x": 1\n\ta\t0 0 : N \n\n' };
  expect(read(wholeLessonText([{ name: 'l.yaml', text }, beside])).files).toEqual([beside]);
});

test.each([
  [`${FIRST}    explain: Note: this\n`, /^l\.yaml:6:\d+: error: This is not valid YAML/],
  [`${FIRST}    explian: x\n`, /^l\.yaml:6:5: .*no field "explian".*Did you mean "explain"/],
  [`${FIRST}  - text: Two\n`, /^l\.yaml:6:5: .*For "title": expected text, found nothing/],
  [FIRST.replace('Hello', '"$w \\times h$"'), /^l\.yaml:5:11: .*single quotes/],
  [FIRST.replace('Hello', '"$\\Delta$"'), /^l\.yaml:5:\d+: .*single quotes/],
  [FIRST.replace('Hello', 'Block #1 is big'), /^l\.yaml:5:17: .*cut the text short/],
  [FIRST.replace('Hello', '[[block]] is a word'), /^l\.yaml:5:\d+: .*begins with this sign/],
  [`${FIRST}    ask: { question: Yes, always }\n`, /a comma ends a value/],
  [`${FIRST}  - { title: One, text: x }\n`, /^l\.yaml:6:7: .*earlier step has this title/],
  [FIRST.replace('{ bench: floorplan }', '{ example: soc }'), /^l\.yaml:4:5: .*names no bench/],
  [FIRST.replace('floorplan', 'floorplan, files: a.csv'), /^l\.yaml:4:\d+: .*no file "a.csv"/],
  [FIRST.replace('Hello', 'See [[dead spase]]'), /^l\.yaml:5:5: .*Did you mean "dead space"/],
  [FIRST.replace('Hello', 'It is {{1 +}}'), /^l\.yaml:5:5: .*In the formula "1 \+"/],
  [`${FIRST}    ask: { question: Q }\n`, /^l\.yaml:6:5: .*exactly one of/],
  [`${FIRST}    ask: { question: Q, choices: [{ text: a }, { text: b }] }\n`, /No choice is right/],
  [`${FIRST}    ask: { question: Q, goal: "foo(1)" }\n`, /In the formula "foo\(1\)"/],
  [`${FIRST}    reveal: { start: run }\n`, /asks nothing/],
  [`${FIRST}    explain: *gone\n`, /not valid YAML/],
  [FIRST.replace('lesson: ', 'lesson:\u00a0'), /no-break spaces/],
  [`\`\`\`yaml\n${FIRST}\`\`\``, /backquotes/],
  ['', /In this file: expected fields/],
])('a fault is reported at its place: %#', async (text, fault) => {
  expect((await faultsOf(text))[0]).toMatch(fault);
});

test('a lesson that is cut anywhere is read or refused, and never crashes the reader', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(DOCUMENTED.length), fc.nat(40), async (at, length) => {
      await faultsOf(DOCUMENTED.slice(0, at) + DOCUMENTED.slice(at + length));
    }),
  ));

test('a tool’s settings among a design’s files are not taken for a lesson', () => {
  const [settings, design] = ['config.yaml', 'a.def'].map((name) => ({ name, text: 'steps: 3' }));
  expect(lessonAmong([settings, design])).toBeUndefined();
  expect(lessonAmong([design, { name: 'mine.txt', text: FIRST }])?.name).toBe('mine.txt');
});

test('prices and code are not mathematics, and a B*-tree begins no emphasis', () => {
  expect(insetsIn('From $5 to $10, or `$x$`.')).toEqual([]);
  expect(insetsIn('A B*-tree, $a_1 * b_2$ and [[B*-trees]]').map(({ type }) => type)).toEqual([
    'maths',
    'term',
  ]);
});

describe('formulas', () => {
  const results = [
    { legal: true, hpwl: 10, blocks: [{ name: 'alu', x: 3 }] },
    { legal: false, hpwl: 30, blocks: [] },
  ];
  const findings = { results, shown: 0, options: { schedule: 'fast-sa' }, view: {} };

  test.each([
    ['legal and hpwl < 1.5e1', 1],
    ['lane2.hpwl / lane1.hpwl', 3],
    ['blocks.alu.x + blocks.0.x + blocks.length', 7],
    ['mean.legal', 0.5],
    ['most.hpwl - least.hpwl', 20],
    ['options.schedule.fast_sa and not options.schedule.greedy', 1],
  ])('%s is %d', (formula, value) => expect(valueOfFormula(formula, findings)).toBe(value));

  test('a goal is met only by legal results, unless it says otherwise', () => {
    const met = (goal) => valueOfFormula(goalFormula(goal), findings);
    expect([met('hpwl < 20'), met('mean.legal > 0.4')]).toEqual([0, 1]);
  });

  test('a share is asked for as a percentage', () => {
    const value = (number) => valueOfFormula(answerFormula(number, '%'), findings);
    expect([value('mean.legal'), value('100 * mean.legal'), value('25')]).toEqual([50, 50, 25]);
  });

  test('a name that leads to no number is a fault, and never 0', () => {
    expect(() => valueOfFormula('hpw < 1', findings)).toThrow('Did you mean "hpwl"?');
    for (const name of ['lane3.hpwl', 'blocks', 'blocks.constructor.length'])
      expect(() => valueOfFormula(name, findings)).toThrow('is no number here');
  });
});
