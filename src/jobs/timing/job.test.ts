import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { examplePath, kiln, kilnJson, scratchFiles } from '../../testing/kiln-command';
import { PUBLIC_DESIGNS, runOpenSta } from '../../testing/opensta';
import { hasPeer } from '../../testing/peers';
import { loadReferences } from '../../testing/references/stored';
import { inputOf, TIMING_CASES, writeDesign } from '../../testing/references/timing-cases';
import { dataPath, hasData } from '../../testing/shared-data';

const example = (name) => examplePath(`timing/${name}`);
const COUNTER = {
  verilog: example('counter.v'),
  liberty: example('toy.lib'),
  sdc: example('counter.sdc'),
};

function expectAsOpenSta(design, theirs) {
  const ours = kilnJson('timing', design.verilog, design.liberty, design.sdc);
  expect(Math.abs(ours.topological / theirs.arrival - 1)).toBeLessThan(0.005);
  expect(Math.abs(ours.slack - theirs.slack)).toBeLessThan(0.005 * theirs.arrival);
}

describe('arrival and slack are those of OpenSTA', () => {
  const referenceOf = loadReferences('opensta');
  test.each(TIMING_CASES)('on $name', (each) =>
    expectAsOpenSta(writeDesign(each), referenceOf(each.name, inputOf(each))),
  );

  test.skipIf(!hasPeer('opensta') || !hasData('timing')).each(PUBLIC_DESIGNS)('on %s', (top, ...paths) => {
    const [verilog, liberty, sdc] = paths.map((path) => dataPath('timing', path));
    const design = { top, verilog, liberty, sdc };
    expectAsOpenSta(design, runOpenSta(design));
  });
});

test('the carry-skip adder’s longest path is false, and its witness adds', () => {
  const result = kilnJson('timing', example('carry-skip.v'), '--unit-delay', '--true-delay', '--witness');
  expect(result.criticalPath).toHaveLength(result.topological + 1);
  expect([result.topological, result.paths[0].truth]).toEqual([25, 'false']);
  expect(result.paths[0].conflict.length).toBeGreaterThan(1);
  expect(result.trueDelay).toBeLessThan(result.topological);
  expect(result.witness.delay).toBeLessThanOrEqual(result.trueDelay);
  const { after, path } = result.witness;
  const word = (name) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((total, bit) => total + (after[`${name}[${bit}]`] << bit), 0);
  const bit = path.end === 'cout' ? 8 : Number(/\d/.exec(path.end)[0]);
  expect(((word('a') + word('b') + after.cin) >> bit) & 1).toBe(Number(path.hops.at(-1).edge === 'rise'));
});

test('a limit on conflicts gives bounds round the true delay', () => {
  const run = (...flags) => kilnJson('timing', example('multiplier.bench'), '--true-delay', ...flags);
  const [{ trueDelay }, { trueDelayBounds }] = [run(), run('--conflicts', 1)];
  expect(trueDelayBounds.lower).toBeLessThanOrEqual(trueDelay + 1e-9);
  expect(trueDelayBounds.upper).toBeGreaterThanOrEqual(trueDelay - 1e-9);
});

test('SDC that is not applied is listed, and an export without a witness is refused', () => {
  const [vcd] = scratchFiles({ 'out.vcd': 'kept' });
  const files = [COUNTER.verilog, COUNTER.liberty, COUNTER.sdc];
  expect(kiln('timing', ...files).stderr).toMatch(/counter\.sdc:8:1: not applied: set_max_fanout/);
  const { status, stderr } = kiln('timing', ...files, '--out', vcd);
  expect([status, stderr.includes('needs a witness'), readFileSync(vcd, 'utf8')]).toEqual([2, true, 'kept']);
});
