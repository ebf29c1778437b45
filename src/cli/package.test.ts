import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { JOBS } from '../jobs/catalogue';
import { exampleInput } from '../testing/examples';
import { scratchFiles } from '../testing/kiln-command';

const ROOT = resolve(import.meta.dirname, '../..');
const home = mkdtempSync(join(tmpdir(), 'kiln-user-'));
const installed = join(home, 'node_modules', 'kiln-workbench');
const node = (...args) => spawnSync(process.execPath, args, { cwd: home, encoding: 'utf8' });
const bin = () => join(installed, JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).bin.kiln);

// Unpacked as npm would do it, but with no registry.
beforeAll(() => {
  const name = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', home], {
    cwd: ROOT,
  });
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(home, String(name).trim()), '-C', installed, '--strip-components=1']);
  cpSync(join(ROOT, 'node_modules/zod'), join(home, 'node_modules/zod'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules/@types'), join(home, 'node_modules/@types'), 'junction');
}, 120_000);
afterAll(() => rmSync(home, { recursive: true }));

const RUNS = {
  array: ['dct', '--moves', '2000'],
  bus: ['datapath', '--moves', '20000'],
  floorplan: ['six-blocks', '--moves', '2000', '--workers', '2'],
  link: ['crosstalk'],
  macro: ['memories', '--moves', '2000'],
  pipeline: ['two-paths', '--method', 'milp'],
  simulate: ['rc'],
  temporal: ['codec', '--moves', '2000'],
  throughput: ['loop', '--moves', '2000'],
  timing: ['c17', '--true-delay'],
};

test.each([...JOBS.keys()])('the packed kiln runs %s', (command) => {
  const [id, ...flags] = RUNS[command];
  const paths = scratchFiles(
    Object.fromEntries(exampleInput(command, id).files.map(({ name, text }) => [name, text])),
  );
  const { stdout, stderr } = node(bin(), command, ...paths, ...flags, '--json');
  expect(stdout, stderr).toContain('"legal":true');
});

test('the packed kiln serves its page, and no other file', async () => {
  const server = spawn(process.execPath, [bin(), '--port', '0'], { cwd: home });
  onTestFinished(() => void server.kill());
  const { hostname, port } = new URL(/http:\S+/.exec(String(await once(server.stdout, 'data')))![0]);
  const statusOf = async (path) =>
    (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
  for (const path of ['/', '/offline.js', '/examples/index.json'])
    expect(await statusOf(path), path).toBe(200);
  for (const path of [
    '/../cli/kiln.js',
    '/%2e%2e/cli/kiln.js',
    '/..%5ccli/kiln.js',
    '/node_modules/zod/package.json',
    '/%',
  ])
    expect(await statusOf(path), path).toBe(404);
});

test('the library example of the manual runs, and its types are checked', () => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))!;
  writeFileSync(join(home, 'example.mjs'), example);
  expect(node('example.mjs')).toMatchObject({ stdout: 'true 0\n', stderr: '' });
  expect(readFileSync(join(home, 'plan.svg'), 'utf8')).toContain('<svg');

  const misuses = [
    "await run('floorplan', [], { schedule: 'slow' });",
    "(await run('timing', [])).result.hpwl;",
  ];
  writeFileSync(
    join(home, 'typed.mts'),
    example + misuses.map((line) => `// @ts-expect-error\n${line}\n`).join(''),
  );
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
  expect(node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'typed.mts')).toMatchObject({
    stdout: '',
    status: 0,
  });
});
