import { expect, test } from 'vitest';
import { styleSamples } from '../../drawing/waves/layers';
import { formatDiagnostic } from '../../formats/diagnostic';
import { writeRaw } from '../../formats/spice/results/raw';
import { JobHost } from '../host';
import { circuitJob } from './job';
import { measureFigures } from './spec';

const RC = 'rc\n.param r=1k\nv1 in 0 pulse(0 1 0 1n) ac 1\nr1 in out {r}\nc1 out 0 1u\n';
const TRAN = '.tran 5u 20m\n';
const input = (text, ...others) => ({ files: [{ name: 'rc.cir', text }, ...others], options: {} });
const run = async (text) => (await new JobHost(circuitJob).run(input(text), Infinity, () => {})).result;

test('a measure has the unit of its formula, and none where that cannot be told', async () => {
  const cases = [
    ['tran a when v(out)=0.5', 's'],
    ['tran b trig v(out) val=0.1 rise=1 targ v(out) val=0.9 rise=1', 's'],
    ['tran c max v(in,out)', 'V'],
    ['tran d integ i(v1)', 'C'],
    ['tran e integ power', 'J'],
    ['tran f avg p(r1)', 'W'],
    ['tran g deriv v(out) at=1m', 'V/s'],
    ['tran h max_at v(out)', 's'],
    ["tran k param='(a + b) - 1m'", 's'],
    ["tran l param='c / c'", undefined],
    ["tran m max par('v(out) / r')", undefined],
    ["tran n max par('v(out) + i(v1)')", undefined],
    ['ac o when vdb(out)=-3', 'Hz'],
    ['ac q find vdb(out) at=1k', 'dB'],
    ['dc s when v(out)=0.5', 'V'],
  ];
  const lines = cases.map(([measure]) => `.measure ${measure}\n`).join('');
  const { measures, measureUnits } = await run(`${RC}${TRAN}.ac dec 20 1 1meg\n.dc v1 0 1 0.3\n${lines}`);
  expect(cases.map(([measure]) => [measure, measureUnits![measure!.split(' ')[1]]])).toEqual(cases);
  // The source gives C·V² in all.
  const energy = measureFigures(measures, measureUnits).find(({ label }) => label === 'e')!.value;
  expect(energy).toMatch(/^(1(\.00\d+)? µJ|99\d(\.\d+)? nJ)$/);
});

test.each([
  ['the same circuit', RC + TRAN, /^$/],
  ['other signals', `other\nv9 far 0 1\nr9 far 0 1\n${TRAN}`, /it has "v\(far\)".*records "v\(in\)"/],
  ['another analysis', `${RC}.ac dec 2 1 10\n`, /no "\.ac" analysis/],
  ['an operating point', `${RC}.op\n`, /no dc, ac or tran plot/],
])('a raw file of %s is warned of only if nothing of it can be drawn', async (_, source, warning) => {
  const raw = { name: 'theirs.raw', text: writeRaw('theirs', (await run(source)).analyses) };
  const { diagnostics } = await new JobHost(circuitJob).inspect(input(RC + TRAN, raw));
  expect(diagnostics.map(formatDiagnostic).join()).toMatch(warning);
});

test('the key names just the line styles in view, and the run before is as bold as most lines', async () => {
  const [waves] = (await run(RC + TRAN)).analyses;
  const [early] = (await run(`${RC}.tran 5u 1m\n`)).analyses;
  const keyOf = (from, sources) =>
    styleSamples({ panes: [['v(out)']], waves, overlays: [], ...sources }, [from, 0.02]);
  const meanings = (from, sources) => keyOf(from, sources).map(({ meaning }) => meaning);
  expect(meanings(0, {})).toEqual([]);
  expect(meanings(0, { overlays: [early] })).toEqual(['this run', 'raw file']);
  expect(meanings(0.01, { overlays: [early] })).toEqual([]);
  const [ghost, own] = keyOf(0, { ghost: early });
  expect([ghost.meaning, ghost.dashed, own.dashed]).toEqual(['run before', true, undefined]);
  expect(ghost.opacity! * ghost.width!).toBeGreaterThanOrEqual(1);
});
