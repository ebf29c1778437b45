import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

interface Json {
  legal: boolean;
  analyses: { type: string; sweep: number[]; signals: Record<string, number[]> }[];
  measures: Record<string, number | null>;
}

const simulate = (...args) => kilnJson<Json>('simulate', ...args);
const DIVIDER =
  'Divider\nV1 In 0 DC 3 AC 1\nR1 In Out 2k\nR2 Out 0 1k\n.op\n.ac lin 2 1 2\n.dc V1 0 3 1.5\n.print dc v(Out)\n.end\n';

test('the JSON has each analysis with its promised shape', () => {
  const [deck] = scratchFiles({ 'd.cir': DIVIDER });
  const byType = Object.fromEntries(simulate(deck).analyses.map((analysis) => [analysis.type, analysis]));
  const near = (value) => expect.closeTo(value, 8);
  expect(byType.op.signals).toEqual({ 'v(in)': [3], 'v(out)': [near(1)], 'i(v1)': [near(-1e-3)] });
  expect(byType.ac.signals['v(out)']).toEqual([1, 2].map(() => [near(1 / 3), near(0)]));
  expect(byType.dc).toMatchObject({ sweep: [0, 1.5, 3] });
  expect(byType.dc.signals).toEqual({ 'v(out)': [near(0), near(0.5), near(1)] });
});

test('--probe chooses the signals and drops no analysis', () => {
  const [deck] = scratchFiles({ 'd.cir': DIVIDER });
  const { analyses } = simulate(deck, '--probe', 'V(in,out),i(r2)', '--method', 'flat');
  expect(analyses.map(({ signals }) => Object.keys(signals))).toEqual(
    [0, 1, 2].map(() => ['v(in,out)', 'i(r2)']),
  );
  expect(kiln('simulate', deck, '--probe', 'v(otu)')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no signal "v(otu)"'),
  });
});

test('measures follow a parameter from the command line', () => {
  const { measures } = simulate(examplePath('circuit/rc.cir'), '--param', 'r=500');
  const tau = 500 * 100e-9;
  expect(measures.rise! / (tau * Math.log(9))).toBeCloseTo(1, 2);
  expect(measures.corner! * 2 * Math.PI * tau).toBeCloseTo(1, 2);
});

test.each(readdirSync(examplePath('circuit')).filter((name) => name.endsWith('.cir')))(
  '%s runs without a warning, and all its measures occur',
  (name) => {
    const { status, stdout, stderr } = kiln('simulate', examplePath(`circuit/${name}`), '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(Object.values(JSON.parse(stdout).measures)).not.toContain(null);
  },
);

test.each([
  ['title\nv1 a 0 1\nz1 a 0 0 zmod\n.op\n', /d\.cir:3:1: error/],
  ['title\nv1 a 0 1\nv2 a 0 2\n.op\n', /v1.*v2|v2.*v1/],
  ['title\n.include gone.lib\nr1 a 0 1\n.op\n', /d\.cir:2.*gone\.lib/],
])('bad deck %# is refused with its cause', (text, cause) => {
  expect(kiln('simulate', ...scratchFiles({ 'd.cir': text }))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});
