import * as z from 'zod/mini';
import { formatDiagnostic, Report } from '../../formats/diagnostic';
import { termsSchema } from '../../formats/lesson/lesson';
import { readLesson, type ReadLesson } from '../../formats/lesson/read-lesson';
import type { SourceFile } from '../../formats/source';
import { readYaml } from '../../formats/yaml';
import { checkSetups, type Offer } from '../../jobs/lesson/check-setups';
import type { AnyBench } from '../bench';
import { benchEntry, useNavigation } from '../navigation';
import { notify } from '../notices';
import { fetchText, listExamples } from '../project/examples';
import { ProjectError } from '../project/format';
import { packText, unpackText } from '../project/link';
import { lessonRoute, listLessons } from './catalogue';
import { keepOwnLesson } from './progress';

const FAULTS_SHOWN = 5;
const PANES = ['Options', 'Files', 'Rivals', 'This move'];

const packedFiles = z.array(z.object({ name: z.string(), text: z.string() })).check(z.minLength(1));

export interface LoadedLesson extends ReadLesson {
  /** What its progress is kept under. */
  key: string;
  /** The lesson's file, and those that came with it. */
  sources: SourceFile[];
  /** With a step, from 0, or else for wherever the reader left off. */
  route(this: void, step?: number): string;
}

export async function loadBuiltIn(id: string): Promise<LoadedLesson> {
  if (!(await listLessons()).some((entry) => entry.id === id))
    throw new ProjectError(`This Kiln has no lesson “${id}”.`);
  const source = { name: `${id}.yaml`, text: await fetchText(`lessons/${id}.yaml`) };
  const route = (step?: number) => lessonRoute(id) + stepPart(step);
  return { ...(await read([source], false)), key: id, sources: [source], route };
}

/** An instructor's lesson, first, and the files that came with it. Its route holds them all, so a reload finds them. */
export async function loadOwn(files: SourceFile[]): Promise<LoadedLesson> {
  const found = await read(files, true);
  const data = await packText(JSON.stringify(files));
  const route = (step?: number) => `${lessonRoute('own')}${stepPart(step)}?d=${data}`;
  if (!useNavigation.getState().embedded) keepOwnLesson({ title: found.lesson.lesson, route: route() });
  return { ...found, key: `own:${found.lesson.lesson}`, sources: files, route };
}

export async function loadLinked(data: string): Promise<LoadedLesson> {
  const text = await unpackText(data);
  const files = packedFiles.safeParse(text.startsWith('[') ? JSON.parse(text) : undefined).data;
  if (!files) throw new ProjectError('It holds no lesson.');
  return loadOwn(files);
}

export async function loadBench(id: string): Promise<AnyBench> {
  const entry = benchEntry(id);
  if (!entry) throw new ProjectError(`This Kiln has no “${id}” bench.`);
  return (await entry.load()).bench;
}

const stepPart = (step: number | undefined) => (step === undefined ? '' : `/${step + 1}`);

/** The tests check Kiln's own lessons against the benches, which spares loading them all. */
async function read(files: SourceFile[], againstBenches: boolean): Promise<ReadLesson> {
  const glossary = { name: 'glossary.yaml', text: await fetchText('glossary.yaml') };
  const benches = useNavigation.getState().benches.map(({ id }) => id);
  const report = new Report();
  const found = await report.attempt(async () => {
    const lesson = readLesson(files, readYaml(glossary, termsSchema, report).value, report);
    if (againstBenches) await checkSetups(lesson, benches, offerOf, report);
    return lesson;
  });
  if (found) return found;
  const diagnostics = report.diagnostics.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  for (const diagnostic of diagnostics.slice(1, FAULTS_SHOWN)) notify(formatDiagnostic(diagnostic));
  const more = diagnostics.length - FAULTS_SHOWN;
  throw new ProjectError(
    formatDiagnostic(diagnostics[0]) + (more > 0 ? ` (${more} more are not listed.)` : ''),
  );
}

async function offerOf(id: string): Promise<Offer> {
  const { spec, tables } = await loadBench(id);
  return {
    options: spec.options,
    examples: (await listExamples(id)).map((example) => example.id),
    panes: [...PANES, ...tables.map(({ title }) => title)],
  };
}
