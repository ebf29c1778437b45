/** Projects that are not open: those that the user named and saved, and recent work that was replaced. */
import { delMany, get, getMany, keys, setMany } from 'idb-keyval';
import { create } from 'zustand';
import { readProject, sameInput, type Project } from './format';
import { database, guarded, keyOf, uniqueId } from './storage';

/** Stored apart from its project, so that a list reads no large files. */
export interface Entry {
  id: string;
  bench: string;
  name: string;
  savedAt: number;
  named: boolean;
  /** It has files of the user's own, not an example's. */
  ownFiles: boolean;
  /** The other tab whose work it was. */
  fromTab?: string;
}

const RECENT_KEPT = 20;
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });

/** Newest first. */
export const useShelf = create<{ entries: Entry[] }>(() => ({ entries: [] }));

let lastChange: Promise<unknown> = Promise.resolve();

export function savedWhen({ savedAt }: Entry): string {
  return WHEN.format(savedAt);
}

export function refreshShelf(): Promise<boolean> {
  return change(async () => {});
}

export async function loadEntry({ id }: Entry): Promise<Project> {
  const stored = await get<unknown>(keyOf('project', id), database);
  if (stored === undefined) throw new Error('It was removed in another tab.');
  return readProject(stored);
}

/** An earlier project of that name goes under Recent, if its input differs. */
export function saveNamed(project: Project): Promise<boolean> {
  return change(async () => {
    const earlier = (await listEntries()).filter((entry) => entry.named && sameName(entry, project));
    await put(project, { named: true });
    const twins = await twinsOf(project, earlier);
    await remove(twins);
    await moveToRecent(earlier.filter((entry) => !twins.includes(entry)));
  });
}

/** A named project goes under Recent, so one slip of the hand loses nothing. */
export function deleteEntry(entry: Entry): Promise<boolean> {
  return change(() => (entry.named ? moveToRecent([entry]) : remove([entry])));
}

/** Keeps work that is about to be replaced. Of another tab's project, only the latest state is kept. */
export function addRecent(project: Project, { fromTab }: Pick<Entry, 'fromTab'> = {}): Promise<boolean> {
  return change(async () => {
    const recent = (await listEntries()).filter(({ named, bench }) => !named && bench === project.bench);
    const namesakes = recent.filter((entry) => sameName(entry, project));
    const outdated = [
      ...(await twinsOf(project, namesakes)),
      ...namesakes.filter((entry) => fromTab !== undefined && entry.fromTab === fromTab),
    ];
    const others = recent.filter((entry) => !outdated.includes(entry));
    // Changed examples make room before the user's own files do.
    const surplus = others.toSorted((a, b) => Number(b.ownFiles) - Number(a.ownFiles)).slice(RECENT_KEPT - 1);
    await put(project, { named: false, fromTab });
    await remove([...outdated, ...surplus]);
  });
}

/** Changes take turns. Returns whether storage took it. */
async function change(task: () => Promise<void>): Promise<boolean> {
  const turn = lastChange.then(() =>
    guarded(async () => {
      await task();
      useShelf.setState({ entries: await listEntries() });
      return true;
    }),
  );
  lastChange = turn;
  return (await turn) ?? false;
}

async function listEntries(): Promise<Entry[]> {
  const own = (await keys<string>(database)).filter((key) => key.startsWith(keyOf('entry', '')));
  const entries = await getMany<Entry | undefined>(own, database);
  return entries.filter((entry) => entry !== undefined).sort((a, b) => b.savedAt - a.savedAt);
}

function sameName(entry: Entry, { bench, name }: Project): boolean {
  return entry.bench === bench && entry.name === name;
}

async function twinsOf(project: Project, entries: Entry[]): Promise<Entry[]> {
  const twins: Entry[] = [];
  for (const entry of entries) {
    const stored = await loadEntry(entry).catch(() => undefined);
    if (stored && sameInput(stored, project)) twins.push(entry);
  }
  return twins;
}

function put(project: Project, kind: Pick<Entry, 'named' | 'fromTab'>): Promise<void> {
  const { bench, name, example } = project;
  const entry: Entry = { ...kind, id: uniqueId(), bench, name, savedAt: Date.now(), ownFiles: !example };
  return setMany(
    [
      [keyOf('project', entry.id), project],
      [keyOf('entry', entry.id), entry],
    ],
    database,
  );
}

function moveToRecent(entries: Entry[]): Promise<void> {
  const savedAt = Date.now();
  return setMany(
    entries.map((entry) => [keyOf('entry', entry.id), { ...entry, named: false, savedAt }]),
    database,
  );
}

function remove(entries: Entry[]): Promise<void> {
  return delMany(
    entries.flatMap(({ id }) => [keyOf('entry', id), keyOf('project', id)]),
    database,
  );
}
