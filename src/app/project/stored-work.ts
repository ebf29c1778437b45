/** What the benches hold in this browser, for a user who comes back. It is only read. */
import { getMany } from 'idb-keyval';
import { allExamples, exampleProject, type Example } from './examples';
import { readProject, sameInput, type Project } from './format';
import { database, keyOf } from './storage';
import { usedBenches } from './used-benches';

export interface StoredWork {
  bench: string;
  name: string;
  isOwn: boolean;
}

/** The bench that was used last comes first. Storage that is blocked holds nothing. */
export async function storedWork(entries: { id: string }[]): Promise<StoredWork[]> {
  const benches = entries.map(({ id }) => id);
  const read = async (kind: string) =>
    getMany<unknown>(
      benches.map((bench) => keyOf(kind, bench)),
      database,
    );
  const [projects, writers] = await Promise.all([read('current'), read('writer')]).catch(() => [[], []]);
  if (projects.every((project) => project === undefined)) return [];

  const examples = await allExamples().catch(() => []);
  const used = usedBenches().toReversed();
  return benches
    .flatMap((bench, at) => {
      if (projects[at] === undefined) return [];
      // A writer's name begins with the time at which its tab was opened.
      const since = parseInt(String(writers[at])) || 0;
      return { bench, ...describe(projects[at], examples), rank: used.indexOf(bench), since };
    })
    .sort((a, b) => b.rank - a.rank || b.since - a.since);
}

function describe(stored: unknown, examples: Example[]): Omit<StoredWork, 'bench'> {
  try {
    const project = readProject(stored);
    return { name: project.name, isOwn: isOwn(project, examples) };
  } catch {
    // Its bench says what is wrong with it, and sets it aside.
    return { name: 'Saved work', isOwn: true };
  }
}

/** The user's files, or an example that they changed. With a note, an example is a lesson that someone else wrote. */
export function isOwn(project: Project, examples: Example[]): boolean {
  if (project.example === undefined || project.answers) return true;
  const example = examples.find(({ id, bench }) => id === project.example && bench === project.bench);
  if (project.note !== '') return false;
  return !example || !sameInput(exampleProject(example), project);
}
