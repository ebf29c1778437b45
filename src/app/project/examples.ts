import type { SourceFile } from '../../formats/source';
import type { OptionValues } from '../../jobs/options';
import { newProject, ProjectError, type Project } from './format';

/** An entry of `public/examples/index.json`. Links name examples, so none is ever removed or changed. */
export interface Example {
  id: string;
  bench: string;
  name: string;
  /** Relative to the index. */
  files: string[];
  options?: OptionValues;
  speed?: number;
  view?: OptionValues;
}

let index: Promise<Example[]> | undefined;

export function allExamples(): Promise<Example[]> {
  index ??= fetchText('examples/index.json').then((text) => JSON.parse(text) as Example[]);
  index.catch(() => (index = undefined));
  return index;
}

export async function listExamples(bench: string): Promise<Example[]> {
  return (await allExamples()).filter((example) => example.bench === bench);
}

export async function findExample(bench: string, id: string): Promise<Example> {
  const example = (await listExamples(bench)).find((candidate) => candidate.id === id);
  if (!example) throw new ProjectError(`It needs the example “${id}”, which this Kiln does not have.`);
  return example;
}

export function exampleProject(example: Example): Project {
  return newProject({ ...example, example: example.id, files: undefined });
}

export function exampleRoute({ bench, id }: Example): string {
  return `#/${bench}?example=${id}`;
}

export async function exampleFiles(bench: string, id: string): Promise<SourceFile[]> {
  const example = await findExample(bench, id);
  return Promise.all(
    example.files.map(async (path) => ({
      name: path.replace(/.*\//, ''),
      text: await fetchText(`examples/${path}`),
    })),
  );
}

/** A file that comes with the page. */
export async function fetchText(path: string): Promise<string> {
  const response = await fetch(path).catch(() => undefined);
  if (!response?.ok) throw new ProjectError(`The file ${path} could not be fetched. Check the connection.`);
  return response.text();
}
