/** Work kept in the browser. Keys carry the format version, so a release never overwrites a newer one's work. */
import { get, set, update } from 'idb-keyval';
import { notify } from '../notices';
import { FORMAT_VERSION, readProject, type Project } from './format';

export interface RecentProject {
  savedAt: number;
  project: Project;
}

const RECENT_KEPT = 20;
const keyOf = (kind: string, bench: string) => `kiln:${FORMAT_VERSION}:${kind}:${bench}`;

export async function loadCurrent(bench: string): Promise<Project | undefined> {
  const stored = await guarded(() => get<unknown>(keyOf('current', bench)));
  if (stored === undefined) return undefined;
  try {
    return readProject(stored);
  } catch (error) {
    await guarded(() => set(keyOf(`damaged-${Date.now()}`, bench), stored));
    notify(`Your saved work cannot be opened, and was set aside. ${(error as Error).message}`);
    return undefined;
  }
}

export async function saveCurrent(project: Project): Promise<void> {
  await guarded(() => set(keyOf('current', project.bench), project));
}

export async function loadRecent(bench: string): Promise<RecentProject[]> {
  return (await guarded(() => get<RecentProject[]>(keyOf('recent', bench)))) ?? [];
}

/** Keeps work that is about to be replaced. */
export async function addRecent(project: Project): Promise<void> {
  const content = ({ files, options, note }: Project) => JSON.stringify([files, options, note]);
  const added = content(project);
  await guarded(() =>
    update<RecentProject[]>(keyOf('recent', project.bench), (earlier = []) => {
      const others = earlier.filter(
        (entry) => entry.project.name !== project.name || content(entry.project) !== added,
      );
      return [{ savedAt: Date.now(), project }, ...others].slice(0, RECENT_KEPT);
    }),
  );
}

async function guarded<T>(access: () => Promise<T>): Promise<T | undefined> {
  try {
    return await access();
  } catch {
    notify(
      'The browser’s storage is full or blocked, so work is not kept over a reload. Share › Project file saves it.',
    );
    return undefined;
  }
}
