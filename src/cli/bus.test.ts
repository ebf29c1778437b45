import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const BLOCKS = { 'chip.csv': 'name,width,height\nalu,4,6\nrf,4,6\nload store,8,6\n' };
const json = (...buses) => ({ 'buses.json': JSON.stringify({ buses }, null, 1) });
const run = (buses, ...flags) =>
  kiln('bus', ...scratchFiles({ ...BLOCKS, ...buses }), '--moves', 5000, ...flags);

test('JSON and CSV give the same plan, with the bus through its blocks', () => {
  const [first, second] = [
    json({ name: 'data', width: 5, blocks: ['alu', 'rf', 'load store'] }),
    { 'buses.csv': 'Blocks;Bus;Width\nalu rf|load store;data;5,0\n' },
  ].map((buses) => ({ ...JSON.parse(run(buses, '--json').stdout), seconds: 0 }));
  expect(first).toMatchObject({ legal: true, unassigned: [], deadSpace: 0, busArea: 80 });
  expect(Object.keys(first.buses[0]).sort()).toEqual(['direction', 'h', 'name', 'w', 'x', 'y']);
  expect(second).toEqual(first);
});

test.each([
  [{ name: 'a', width: 1, blocks: ['alu', 'rg'] }, /buses.json:8:5.*no block named "rg".*"rf"/s],
  [{ name: 'a', width: 7, blocks: ['alu', 'rf'] }, /buses.json:5:13.*7 wide.*"alu".*at most 6/s],
  [{ name: 'a', width: 1, blocks: ['alu'] }, /buses.json:4:12.*at least 2 blocks/s],
  [{ name: 'a', width: -1, blocks: ['alu', 'rf'] }, /buses.json:5:13.*found -1/s],
])('a bad bus is reported at its place (%#)', (bus, message) => {
  const { status, stderr } = run(json(bus));
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('of two buses that cannot both be met, one is, and the other has its reason', () => {
  const { status, stdout, stderr } = run(
    json(...['a', 'b'].map((name) => ({ name, width: 4, blocks: ['alu', 'rf'] }))),
    '--json',
  );
  const { legal, buses, unassigned, reasons } = JSON.parse(stdout);
  expect([status, legal, buses.length, unassigned.length]).toEqual([1, false, 1, 1]);
  expect(stderr).toContain('"a" and "b" need 8 side by side');
  expect(reasons[0].reason).toContain('room for 6');
});

test('an exported plan opens again beside its buses, and is checked as it is', () => {
  const files = ['datapath.csv', 'datapath-buses.json'].map((name) => examplePath(`bus/${name}`));
  const [saved] = scratchFiles({ 'plan.json': '' });
  expect(kiln('bus', ...files, '--moves', 20_000, '--out', saved).status).toBe(0);
  const { blocks, buses } = JSON.parse(readFileSync(saved, 'utf8'));
  expect(kilnJson('bus', ...files, saved, '--start', 'given', '--moves', 0)).toMatchObject({
    legal: true,
    blocks,
    buses,
  });
});
