import { expect, test } from 'vitest';
import { Report } from '../../formats/diagnostic';
import { COURSE_PROBLEMS, SAMPLES, toFiles, type Texts } from '../../formats/floorplan/test-support';
import { exportFor, usualExports } from '../exports';
import { parseOptions, type OptionValues } from '../options';
import { prepareJob } from '../prepare';
import { examine } from './examine';
import { floorplanJob } from './job';

function given(texts: Texts, options: OptionValues = {}) {
  const report = new Report();
  const found = examine(toFiles(texts), parseOptions(floorplanJob.options, options, report), report).given;
  if (!found) throw new Error('The files hold no plan.');
  return found;
}

const POLYGONS = 'dsp 4\n6 0\n6 6\n12 6\n12 0\ncache 4\n2 0\n2 6\n6 6\n6 0\n';
const ICCAD = { 'a.txt': COURSE_PROBLEMS.iccad };

// Each result is worked out by hand, in the spelling that Kiln writes.
test.each([
  ['ntu', SAMPLES.ntu, '20\n5\n35\n7 5\n0.00\nalu 0 0 4 2\nrom 4 0 7 5\n', 5],
  ['nthu', SAMPLES.nthu, 'Wirelength 8\nBlocks\nalu 0 0 4 2 0\n', 1],
  [
    'nthu-pads',
    SAMPLES['nthu-pads'],
    'Wirelength 11\nNumHardBlocks 3\nalu 0 0 0\nrom 5 0 1\nfifo 0 3 0\n',
    1,
  ],
  [
    'nthu-symmetry',
    SAMPLES['nthu-symmetry'],
    'Area 56\nNumHardBlocks 4\ninp 0 0 0\ninn 4 0 0\ntail 1 2 0\ncap 0 4 0\n',
    1,
  ],
  ['nthu-soft', SAMPLES['nthu-soft'], 'Wirelength 225\nNumSoftModules 2\ndsp 6 0 6 6\ncache 2 0 4 6\n', 1],
  ['iccad', ICCAD, `HPWL 222.5\nSOFTMODULE 2\n${POLYGONS}`, 1],
  ['nycu', SAMPLES.nycu, 'A = 42\nR = 1.166667\nalu 0 0\nrom 0 3\nfifo 5 0 R\n', 2],
])('a result of %s is legal, has true claims, and is written as it was', (_, problem, text, claims) => {
  const { model, result } = given({ ...problem, answer: text }, { alpha: 0.5 });
  expect(result.violations).toEqual([]);
  expect(result.claims.map(({ agrees }) => agrees)).toEqual(Array(claims).fill(true));
  for (const ending of ['rpt', 'floorplan', 'out', 'txt'])
    expect(exportFor(floorplanJob, ending, model)?.write(model, result, {})).toBe(text);
  expect(usualExports(floorplanJob, model).filter(({ label }) => label === 'Course result')).toHaveLength(1);
});

test.each(['rpt', 'floorplan', 'json', 'pl', 'csv', 'flp'])(
  'a searched plan of no course reads back from .%s',
  async (ending) => {
    const problem = { ...SAMPLES.ilp, 'a.nets': 'NetDegree : 2\nhard1\nsoft1' };
    const { prepared } = await prepareJob(floorplanJob, { files: toFiles(problem), options: { moves: 500 } });
    const run = prepared!.start();
    while (!run.status.done) run.advance(Infinity);
    const searched = run.outcome().result;
    const text = exportFor(floorplanJob, ending, prepared!.model)?.write(
      prepared!.model,
      searched,
      {},
    ) as string;
    const { result } = given({ ...problem, [`plan.${ending}`]: text });
    expect(result).toMatchObject({ legal: true, hpwl: expect.closeTo(searched.hpwl, 9) });
    expect(result.claims.filter(({ agrees }) => !agrees)).toEqual([]);
  },
);

test('beside NTHU’s turn flag, a size is the one before the turn, and whole sides may exceed a soft area', () => {
  const { result } = given({ ...SAMPLES.nthu, answer: 'Wirelength 0\nBlocks\nalu 0 0 2 5 1' });
  expect(result).toMatchObject({ legal: true, blocks: [{ w: 5, h: 2 }] });
});

test.each([
  [
    SAMPLES['nthu-symmetry'],
    'Area 56\nNumHardBlocks 4\ninp 0 0 0\ninn 4 0 0\ntail 2 2 0\ncap 0 4 0',
    'symmetry',
  ],
  [SAMPLES['nthu-soft'], 'Wirelength 0\nNumSoftModules 2\ndsp 6 0 5 7\ncache 2 0 4 6', 'shape'],
  [SAMPLES['nthu-soft'], 'Wirelength 0\nNumSoftModules 2\ndsp 6 0 6 6\ncache 1 0 4 6', 'overlap'],
  [SAMPLES.nycu, 'A = 42\nR = 4.67\nalu 0 0\nrom 5 0\nfifo 9 0', 'aspect'],
])('a course’s own rules are checked: %#', (problem, answer, kind) => {
  expect(given({ ...problem, answer }).result.violations).toMatchObject([{ kind }]);
});

test('a rectilinear module is not judged by its bounding box', () => {
  const answer = (shape: string) => ({
    ...ICCAD,
    answer: `HPWL 1\nSOFTMODULE 2\n${POLYGONS.replace('dsp 4\n6 0\n6 6', shape)}`,
  });
  expect(() => given(answer('dsp 6\n6 0\n6 7\n7 7\n7 6'))).toThrow(/only rectangles.*"dsp"/);
  expect(given(answer('dsp 5\n6 0\n6 3\n6 6')).result.legal).toBe(true);
});

test.each([
  [{ 't.flp': 'cpu 0.00333333334 0.002 0 0\nbank 0.002 0.002 0.00333333333 0' }, true],
  [{ ...SAMPLES.ntu, 't.rpt': '0\n0\n0\n0 0\n0\nalu 0 0 4 2\nrom 4 0 7 5' }, true],
  [{ ...SAMPLES.ntu, 't.rpt': '0\n0\n0\n0 0\n0\nalu 0 0 4 2\nrom 4 0 7 5\nrom 4 0 7 5' }, false],
])('a run of no moves from the given plan has the same verdict: %#', async (texts, legal) => {
  const { prepared } = await prepareJob(floorplanJob, {
    files: toFiles(texts),
    options: { start: 'given', moves: 0 },
  });
  expect(prepared?.start().outcome().result.legal).toBe(legal);
});
