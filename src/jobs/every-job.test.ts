import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exampleInput, runBriefly } from '../testing/examples';

const SMALL = {
  array: ['dct'],
  bus: ['datapath', 'crowded'],
  floorplan: ['soft-core', 'thirty-blocks'],
  link: ['crosstalk'],
  macro: ['memories'],
  pipeline: ['core', 'two-paths'],
  simulate: ['rc', 'amplifier', 'inverter', 'reflections'],
  temporal: ['codec', 'fir', 'solid'],
  throughput: ['radio', 'loop', 'estimate'],
  timing: ['c17', 'counter', 'carry-skip'],
};
const CASES = Object.entries(SMALL).flatMap(([bench, ids]) => ids.map((id) => [bench, id]));
const JUNK = [
  ...'\n "\',;:(){}[]#*\\-=|.0'.split(''),
  '',
  '-1',
  '1e999',
  '1e-300',
  '9999999999',
  'null',
  '__proto__',
  'constructor',
];
const TOKEN = /[\w.]+|\s+|[^]/g;
/** `KILN_FUZZ=5000` searches for longer. */
const RUNS = Number(process.env.KILN_FUZZ ?? 30);

test.each(CASES)(
  'mutated %s/%s gives a result or an error with its place',
  async (bench, id) => {
    const { files, options } = exampleInput(bench, id);
    const tokens = files.map(({ text }) => text.match(TOKEN)!);
    const edit = fc.nat(files.length - 1).chain((file) => {
      const at = fc.noBias(fc.nat(tokens[file].length - 1));
      const text = fc.oneof(
        fc.constantFrom(...JUNK),
        at.map((other) => tokens[file][other]),
      );
      return fc.record({
        file: fc.constant(file),
        at,
        removed: fc.constantFrom(0, 1, 1, 1, 2, 7, 1e6),
        text,
      });
    });
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const changed = structuredClone(tokens);
      for (const { file, at, removed, text } of edits) changed[file].splice(at, removed, text);
      const mutated = files.map(({ name }, file) => ({ name, text: changed[file].join('') }));
      const { job, diagnostics, model, result } = await runBriefly(bench, { files: mutated, options }, 3);
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      expect(errors.length > 0).toBe(!result);
      expect(errors.filter(({ file, option }) => !file && !option)).toEqual([]);
      if (!result) return;
      expect(job.figures(result).length).toBeGreaterThan(0);
      expect(job.exports.find(({ extension }) => extension === 'json')!.write(model, result, {})).toMatch(
        /^\{/,
      );
    });
    await fc.assert(property, { seed: 1, numRuns: RUNS });
  },
  0,
);

test('a sliver of a task does not stall the choice of a chip', async () => {
  const text = 'name,width,height,duration\na,1212,12,4\nb,26,1e-300,6\nc,20,20,1';
  const { result } = await runBriefly('temporal', { files: [{ name: 'a.csv', text }], options: {} }, 10);
  expect(result!.tasks).toHaveLength(3);
});

const ODD = '=1+<b>&amp</b>';

test.each([
  ['array', 'dct', 'coeffs', ODD],
  ['bus', 'datapath', 'operand|dcache', '=$&<b>&amp</b>'],
  ['floorplan', 'six-blocks', 'cache', ODD],
  ['macro', 'memories', 'bank0/ram0', ODD],
  ['pipeline', 'two-paths', 'A', ODD],
  ['simulate', 'rc', 'out|RC', '$&<b>&amp'],
  ['temporal', 'codec', 'denoise', ODD],
  ['throughput', 'loop', 'execute', ODD],
  ['timing', 'c17', 'a|cd|y', '\\=$&+<b>&amp</b> '],
])('odd names stay text in what %s exports', async (bench, id, names, odd) => {
  const { files, options } = exampleInput(bench, id);
  const pattern = new RegExp(`(?<![\\w-])(${names})(?![\\w-])`, 'g');
  const renamed = files.map(({ name, text }) => ({ name, text: text.replace(pattern, odd) }));
  const { job, diagnostics, model, result } = await runBriefly(bench, { files: renamed, options }, 100);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const written = (kind) =>
    job.exports
      .filter(({ extension }) => extension === kind)
      .map((writer) => String(writer.write(model, result!, {})));

  expect(written('json')[0]).toContain('<b>');
  for (const svg of written('svg')) expect(svg).not.toMatch(/<\/?b>|&amp(?!;)/);
  for (const csv of written('csv'))
    expect(
      Papa.parse(csv)
        .data.flat()
        .filter((cell) => /^[=+@]/.test(cell)),
    ).toEqual([]);
});
