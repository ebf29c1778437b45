/** What has the screen: the home page, a bench or a lesson. A bench's code loads only when one is asked for. */
import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { BenchEntry } from './bench';
import { ProjectError, type Project } from './project/format';
import { parseRoute } from './project/link';
import { noteUse } from './project/used-benches';
import type { Workspace } from './workspace/workspace';

export const HOME_SECTIONS = ['home', 'learn', 'benches', 'teach', 'search'] as const;

/** Each visit is a new object, so that the page scrolls to its section again. */
export interface HomeVisit {
  section: (typeof HOME_SECTIONS)[number];
}

interface Navigation {
  /** Handed over at start-up, so that the frame knows no bench by name. */
  benches: BenchEntry[];
  /** Set while the home page has the screen. There is then no workspace. */
  home?: HomeVisit;
  workspace?: Workspace;
  /** Set in a lesson. It takes the place of the inputs, and the workspace is the lesson's own, never stored. */
  Guide?: ComponentType;
  /** In someone else's page: nothing is stored, and the address stays as it is. */
  embedded: boolean;
}

export type Fill = (workspace: Workspace) => Promise<void>;

export const useNavigation = create<Navigation>(() => ({ benches: [], embedded: false }));

export const useInLesson = () => useNavigation(({ Guide }) => Guide !== undefined);

export const loadHome = () => import('./home/Home');
export const loadWorkbench = () => import('./bench-screen');

export function benchEntry(id: string): BenchEntry | undefined {
  return useNavigation.getState().benches.find((bench) => bench.id === id);
}

let lastLoad: Promise<unknown> = Promise.resolve();

/** Pages take the screen in the order asked, however long each takes to load. */
async function inTurn<T>(loading: Promise<T>): Promise<T> {
  lastLoad = Promise.allSettled([lastLoad, loading]).then(() => undefined);
  await lastLoad;
  return loading;
}

const workspaces = new Map<string, Promise<Workspace>>();

/** A bench's own workspace, which is empty until the bench first has the screen. */
export function workspaceOf(entry: BenchEntry): Promise<Workspace> {
  const known = workspaces.get(entry.id);
  if (known) return known;
  const made = Promise.all([loadWorkbench(), entry.load()]).then(
    ([{ Workspace }, { bench }]) => new Workspace(bench),
  );
  workspaces.set(entry.id, made);
  made.catch(() => workspaces.delete(entry.id));
  return made;
}

/** Gives a bench the screen. If it is empty, `fill` supplies its work; otherwise the saved work or an example does. */
export async function enterBench(id: string, fill?: Fill): Promise<void> {
  const entry = benchEntry(id);
  if (!entry) throw new ProjectError(`This Kiln has no “${id}” bench.`);
  const { embedded } = useNavigation.getState();
  const isAddressed = () => embedded || parseRoute(location.hash).bench === id;
  if (!isAddressed()) history.pushState(null, '', `#/${id}`);
  const [workspace, { giveWork }] = await inTurn(Promise.all([workspaceOf(entry), loadWorkbench()]));
  // The user has gone elsewhere meanwhile, and brought nothing that would be lost.
  if (!fill && !isAddressed()) return;

  showWorkspace(workspace);
  document.title = `${entry.title} · Kiln`;
  if (!embedded) noteUse(id);
  await giveWork(workspace, fill, embedded);
}

export function showWorkspace(workspace: Workspace, Guide?: ComponentType): void {
  const before = useNavigation.getState().workspace;
  if (before !== workspace) before?.leave();
  useNavigation.setState({ workspace, Guide, home: undefined });
}

export async function showHome(section: HomeVisit['section']): Promise<void> {
  await inTurn(loadHome());
  useNavigation.getState().workspace?.leave();
  useNavigation.setState({ workspace: undefined, Guide: undefined, home: { section } });
  document.title = 'Kiln: chip design in your browser';
}

export function openAnywhere(project: Project): Promise<void> {
  return enterBench(project.bench, async (workspace) =>
    (await loadWorkbench()).openProject(workspace, project),
  );
}

export function openExample(bench: string, id: string, changes?: Partial<Project>): Promise<void> {
  return enterBench(bench, async (workspace) => (await loadWorkbench()).showExample(workspace, id, changes));
}
