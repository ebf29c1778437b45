/** Which bench has the screen, and how routes and links lead there. */
import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { BenchEntry } from './bench';
import { attempt, notify } from './notices';
import { loadCurrent } from './project/current';
import { listExamples } from './project/examples';
import { ProjectError, type Project } from './project/format';
import { parseRoute, readLinkData } from './project/link';
import { addRecent } from './project/shelf';
import { keepIfOwn, keepSaved, openPreset, openProject } from './workspace/projects';
import { Workspace } from './workspace/workspace';

interface Navigation {
  /** Handed over at start-up, so that the frame knows no bench by name. */
  benches: BenchEntry[];
  workspace?: Workspace;
  /** Set in a lesson. It takes the place of the inputs, and the workspace is the lesson's own, never stored. */
  Guide?: ComponentType;
  /** In someone else's page: nothing is stored, and the address stays as it is. */
  embedded: boolean;
}

export const useNavigation = create<Navigation>(() => ({ benches: [], embedded: false }));

export function benchEntry(id: string): BenchEntry | undefined {
  return useNavigation.getState().benches.find((bench) => bench.id === id);
}

const workspaces = new Map<string, Promise<Workspace>>();
/** Benches take the screen in the order asked, however long each takes to load. */
let lastLoad: Promise<unknown> = Promise.resolve();

/** Gives a bench the screen. If it is empty, `fill` supplies its work; otherwise the saved work or an example does. */
export async function enterBench(id: string, fill?: (workspace: Workspace) => Promise<void>): Promise<void> {
  const entry = benchEntry(id);
  if (!entry) throw new ProjectError(`This Kiln has no “${id}” bench.`);
  const isNew = !workspaces.has(id);
  if (isNew) workspaces.set(id, createWorkspace(entry));
  const loaded = workspaces.get(id);
  lastLoad = Promise.allSettled([lastLoad, loaded]).then(() => undefined);
  await lastLoad;
  const workspace = await loaded?.catch((error: unknown) => {
    workspaces.delete(id);
    throw error;
  });
  if (!workspace) return;

  const { embedded } = useNavigation.getState();
  showWorkspace(workspace);
  if (!embedded) history.replaceState(null, '', `#/${id}`);
  document.title = `${entry.title} · Kiln`;

  const saved = isNew && !embedded ? await loadCurrent(id) : undefined;
  if (isNew && !embedded) keepSaved(workspace);
  if (fill && saved) await keepIfOwn(workspace, saved);
  try {
    await fill?.(workspace);
  } finally {
    if (workspace.state.work.name === '') await openFirst(workspace, saved);
  }
}

export function showWorkspace(workspace: Workspace, Guide?: ComponentType): void {
  const before = useNavigation.getState().workspace;
  if (before !== workspace) before?.leave();
  useNavigation.setState({ workspace, Guide });
}

export function openAnywhere(project: Project): Promise<void> {
  return enterBench(project.bench, (workspace) => openProject(workspace, project));
}

/** Acts on the address, at the start and whenever it changes. */
export async function followRoute(): Promise<void> {
  const { bench, data, embed } = parseRoute(location.hash);
  const known = benchEntry(bench);
  useNavigation.setState({ embedded: embed });
  try {
    if (data !== undefined) return await openAnywhere(await readLinkData(data));
    if (bench && !known) notify(`This Kiln has no “${bench}” bench.`);
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    notify(`The link cannot be opened. ${error.message}`);
  }
  await enterBench(known ? bench : useNavigation.getState().benches[0].id);
}

export function startNavigation(benches: BenchEntry[]): void {
  useNavigation.setState({ benches });
  const follow = () => attempt(followRoute(), 'The bench could not be opened.');
  addEventListener('hashchange', follow);
  follow();
}

async function createWorkspace(entry: BenchEntry): Promise<Workspace> {
  return new Workspace((await entry.load()).bench);
}

async function openFirst(workspace: Workspace, saved: Project | undefined): Promise<void> {
  try {
    if (saved) return await openProject(workspace, saved);
  } catch (error) {
    if (saved) await addRecent(saved);
    notify(`Your saved work cannot be opened now, and is kept under Recent. ${(error as Error).message}`);
  }
  const [example] = await listExamples(workspace.bench.spec.command);
  await openPreset(workspace, example);
}
