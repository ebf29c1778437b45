import { readFileSync } from 'node:fs';
import { newProject, type Project } from '../src/app/project/format';
import { linkHash } from '../src/app/project/link';

type Example = Omit<Partial<Project>, 'files'> & { bench: string; id: string; name: string; files: string[] };

export const EXAMPLES: Example[] = JSON.parse(readFileSync('public/examples/index.json', 'utf8'));

export const BENCHES = [...new Set(EXAMPLES.map(({ bench }) => bench))];

/** A link to a bench's first example, flat out, with changes. */
export function exampleLink(bench: string, changes: Partial<Project> = {}): Promise<string> {
  const { id, name, options, view } = EXAMPLES.find((example) => example.bench === bench)!;
  return linkHash(
    newProject({ bench, name, example: id, view, ...changes, options: { ...options, ...changes.options } }),
  );
}
