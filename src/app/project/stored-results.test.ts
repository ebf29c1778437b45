import { expect, test } from 'vitest';
import { arrayResult } from '../../jobs/array/spec';
import { busResult } from '../../jobs/bus/spec';
import { circuitResult } from '../../jobs/circuit/stored-result';
import { floorplanResult } from '../../jobs/floorplan/spec';
import { linkResult } from '../../jobs/link/stored-result';
import { macroResult } from '../../jobs/macro/stored-result';
import { pipelineResult } from '../../jobs/pipeline/result';
import { temporalResult } from '../../jobs/temporal/spec';
import { throughputResult } from '../../jobs/throughput/spec';
import { timingResult } from '../../jobs/timing/stored-result';
import { exampleInput, EXAMPLES, runBriefly } from '../../testing/examples';
import { newProject, projectText, readProjectText } from './format';

const SCHEMAS = {
  array: arrayResult,
  bus: busResult,
  floorplan: floorplanResult,
  link: linkResult,
  macro: macroResult,
  pipeline: pipelineResult,
  simulate: circuitResult,
  temporal: temporalResult,
  throughput: throughputResult,
  timing: timingResult,
};

/** JSON has no negative zero, and no result depends on one. */
const unsigned = (value) => JSON.parse(projectText(value));

test.each(EXAMPLES)(
  'the result of $bench/$id comes back whole from a project file',
  async ({ bench, id }) => {
    const result = structuredClone((await runBriefly(bench, exampleInput(bench, id), 60)).result);
    const text = projectText(newProject({ bench, name: id, run: { options: {}, overrides: {}, result } }));
    const restored = SCHEMAS[bench].parse(readProjectText(text).run!.result);
    expect(unsigned(restored)).toEqual(unsigned(result));
  },
);

test('a project file keeps typed arrays, and numbers that JSON lacks', () => {
  const result = {
    part: Float64Array.of(1, Math.PI, NaN, 4).subarray(1, 3),
    others: [Float32Array.of(0.1), Uint8Array.of(255), Infinity, -Infinity, NaN],
  };
  const project = newProject({ bench: 'a', name: 'b', run: { options: {}, overrides: {}, result } });
  expect(readProjectText(projectText(project))).toEqual(project);
});
