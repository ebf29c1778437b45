/** The built-in examples as inputs, and short runs of them in this thread. */
import { readFileSync } from 'node:fs';
import type { Example } from '../app/project/examples';
import { baseName } from '../formats/source';
import { JOBS } from '../jobs/catalogue';
import type { JobInput } from '../jobs/job';
import { prepareJob } from '../jobs/prepare';
import { examplePath } from './kiln-command';

export const EXAMPLES = JSON.parse(readFileSync(examplePath('index.json'), 'utf8')) as Example[];

export function exampleInput(bench: string, id: string): JobInput {
  const example = EXAMPLES.find((each) => each.bench === bench && each.id === id);
  if (!example) throw new Error(`There is no example ${bench}/${id}.`);
  const files = example.files.map((path) => ({
    name: baseName(path),
    text: readFileSync(examplePath(path), 'utf8'),
  }));
  return { files, options: example.options ?? {} };
}

/** Stops after so many bursts, as a user might. */
export async function runBriefly(command: string, input: JobInput, bursts: number) {
  const job = await JOBS.get(command)?.();
  if (!job) throw new Error(`There is no command ${command}.`);
  const { prepared, runnable, diagnostics } = await prepareJob(job, input);
  if (!prepared || !runnable) return { job, diagnostics };
  const run = prepared.start();
  for (let burst = 0; burst < bursts && !run.status.done; burst++) run.advance(Infinity);
  run.observe();
  return { job, diagnostics, model: prepared.model, result: run.outcome().result };
}
