import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitResult } from '../../jobs/circuit/stored-result';
import { floorplanResult } from '../../jobs/floorplan/spec';
import { newProject, readProject, readProjectText } from './format';
import { linkHash, parseRoute, readLinkData } from './link';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

test('a project file of format 1 opens whole', () => {
  const text = fixture('version-1.kiln');
  const project = readProjectText(text);
  expect(project).toMatchObject(JSON.parse(text));
  expect(floorplanResult.parse(project.run?.result)).toMatchObject(JSON.parse(text).run.result);
});

test('the waves in a project file of format 1 open', () => {
  const [{ signals }] = circuitResult.parse(
    readProjectText(fixture('version-1-waves.kiln')).run?.result,
  ).analyses;
  expect([...signals['v(b)']]).toEqual([0, 1.5, 3].map((volts) => expect.closeTo(volts)));
});

test('a link of format 1 opens whole', async () => {
  const { run: _, ...stored } = JSON.parse(fixture('version-1.kiln'));
  expect(await readLinkData(parseRoute(fixture('version-1.link').trim()).data!)).toMatchObject(stored);
});

test('any text survives a link', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: 'binary' }),
    fc.double({ noNaN: true, min: 1, max: 1e9 }),
    async (text, seed) => {
      const project = newProject({
        bench: 'floorplan',
        name: text,
        note: text,
        files: [{ name: 'a', text }],
        options: { seed },
      });
      expect(await readLinkData(parseRoute(await linkHash(project)).data!)).toEqual(project);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a link that unpacks to a great size is refused', async () => {
  const data = deflateSync(Buffer.alloc(50e6, ' ')).toString('base64url');
  await expect(readLinkData(data)).rejects.toThrow('more than 16 MB');
});

test('a newer or damaged project is refused with the cause', async () => {
  expect(() => readProject({ kiln: 99 })).toThrow('newer Kiln');
  expect(() => readProject({ kiln: 1, bench: 'floorplan', name: 'a', seeds: 'x' })).toThrow(
    '“seeds”: expected a',
  );
  await expect(readLinkData(parseRoute(fixture('version-1.link')).data!.slice(0, 80))).rejects.toThrow(
    'cut short',
  );
});
