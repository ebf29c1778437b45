/** Kiln's own lessons, run without the page. */
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Example } from '../app/project/examples';
import { planLanes } from '../app/workspace/trial';
import { Report } from '../formats/diagnostic';
import type { Findings } from '../formats/lesson/formula';
import { termsSchema } from '../formats/lesson/lesson';
import { readLesson, type ReadLesson } from '../formats/lesson/read-lesson';
import type { Setup } from '../formats/lesson/setups';
import { baseName, type SourceFile } from '../formats/source';
import { readYaml } from '../formats/yaml';
import { JOBS } from '../jobs/catalogue';
import { fieldsOf, withDefaults } from '../jobs/options';
import { run, type Command } from '../library';

const PUBLIC = resolve(import.meta.dirname, '../../public');

function publicFile(path: string): SourceFile {
  return { name: baseName(path), text: readFileSync(resolve(PUBLIC, path), 'utf8') };
}

export const EXAMPLES = JSON.parse(publicFile('examples/index.json').text) as Example[];
export const GLOSSARY = readYaml(publicFile('glossary.yaml'), termsSchema, new Report()).value;

/** KILN_LESSONS, a list between commas, narrows them down. */
export const LESSON_IDS = readdirSync(resolve(PUBLIC, 'lessons'))
  .map((name) => name.replace(/\.yaml$/, ''))
  .filter((id) => process.env.KILN_LESSONS?.split(',').includes(id) ?? true);

export function builtInLesson(id: string, report = new Report()): ReadLesson {
  return readLesson([publicFile(`lessons/${id}.yaml`)], GLOSSARY, report);
}

export async function jobOf(bench: string) {
  const job = await JOBS.get(bench)?.();
  if (!job) throw new RangeError(`There is no ${bench} bench.`);
  return job;
}

/** Steps share their runs, and rivals often do. */
const finished = new Map<string, Promise<object>>();

/** What the page would find at the end of a setup's run. `seed` replaces the lesson's own, where the bench has one. */
export async function findingsFor(
  { files: own }: ReadLesson,
  setup: Setup,
  seed?: number,
): Promise<Findings> {
  const { bench, example, view } = setup;
  const fields = fieldsOf((await jobOf(bench)).options);
  const paths = EXAMPLES.find((entry) => entry.bench === bench && entry.id === example)?.files ?? [];
  const files = [
    ...paths.map((path) => publicFile(`examples/${path}`)),
    ...setup.files.flatMap((name) => own.find((file) => file.name === name) ?? []),
  ];
  const isSeeded = seed !== undefined && fields.some(({ name }) => name === 'seed');
  // Many seeds are consecutive, so each trial takes a stretch of its own.
  const stride = setup.mode === 'seeds' ? setup.seeds : 1;
  const options = isSeeded ? { ...setup.options, seed: 1 + (seed - 1) * stride } : setup.options;
  const lanes = setup.mode === 'run' ? [{ options }] : planLanes({ ...setup, files, options }, fields);
  const results: object[] = [];
  for (const lane of lanes) {
    const key = JSON.stringify([bench, files, lane.options]);
    const result = finished.get(key) ?? run(bench as Command, files, lane.options).then((end) => end.result);
    finished.set(key, result);
    results.push(await result);
  }
  return { results, shown: 0, options: withDefaults(fields, options), view };
}
