/** What each bench has open, kept over a reload. All tabs share it. */
import { get, promisifyRequest, set } from 'idb-keyval';
import { announce } from '../notices';
import { readProject, sameInput, type Project } from './format';
import { addRecent } from './shelf';
import { database, guarded, keyOf, THIS_TAB, uniqueId } from './storage';

/** By bench, what this tab last read or wrote. */
const known = new Map<string, Project>();

export async function loadCurrent(bench: string): Promise<Project | undefined> {
  const stored = await guarded(() => get<unknown>(keyOf('current', bench), database));
  const project = stored === undefined ? undefined : await readOrSetAside(stored);
  if (project) known.set(bench, project);
  return project;
}

/** What another tab saved meanwhile goes under Recent. */
export async function saveCurrent(project: Project): Promise<void> {
  const { bench } = project;
  const before = known.get(bench);
  known.set(bench, project);
  const foreign = await guarded(() => exchange(project));
  const displaced = foreign && (await readOrSetAside(foreign.stored));
  if (!displaced || sameInput(displaced, project) || (before && sameInput(displaced, before))) return;
  if (!(await addRecent(displaced, { fromTab: foreign.tab }))) return;
  announce(
    `Another tab changed “${displaced.name}”. Its version is kept under Recent; a reload opens the one changed last.`,
  );
}

/** All requests go out at once, so that a page that is closing still gets its write in. */
function exchange(project: Project): Promise<{ tab: string; stored: unknown } | undefined> {
  const [writerKey, projectKey] = [keyOf('writer', project.bench), keyOf('current', project.bench)];
  return database('readwrite', async (store) => {
    const [writer, stored] = [store.get(writerKey), store.get(projectKey)];
    store.put(project, projectKey);
    store.put(THIS_TAB, writerKey);
    store.transaction.commit();
    await promisifyRequest(store.transaction);
    const tab = writer.result as string | undefined;
    return tab === undefined || tab === THIS_TAB ? undefined : { tab, stored: stored.result as unknown };
  });
}

async function readOrSetAside(stored: unknown): Promise<Project | undefined> {
  try {
    return readProject(stored);
  } catch (error) {
    await guarded(() => set(keyOf('damaged', uniqueId()), stored, database));
    announce(`Your saved work cannot be opened, and was set aside. ${(error as Error).message}`);
    return undefined;
  }
}
