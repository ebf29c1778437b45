/** What a bench opens with. */
import { openAnywhere, useNavigation, type Fill } from '../navigation';
import { attempt, dismiss, notify } from '../notices';
import { loadCurrent } from '../project/current';
import { allExamples, exampleProject, findExample, listExamples } from '../project/examples';
import type { Project } from '../project/format';
import { addRecent } from '../project/shelf';
import { isOwn } from '../project/stored-work';
import { keepIfOwn, keepSaved, openPreset, openProject, projectOf, replaceWork } from './projects';
import { INITIAL_STATE } from './state';
import type { Workspace } from './workspace';

const entered = new WeakSet<Workspace>();

/** Saved work that `fill` displaces goes under Recent. A bench that is still empty gets that work, or an example. */
export async function giveWork(
  workspace: Workspace,
  fill: Fill | undefined,
  embedded: boolean,
): Promise<void> {
  const startsSaving = !entered.has(workspace) && !embedded;
  entered.add(workspace);
  const saved = startsSaving ? await loadCurrent(workspace.bench.spec.command) : undefined;
  if (startsSaving) keepSaved(workspace);
  if (fill && saved) await keepIfOwn(workspace, saved);
  try {
    await fill?.(workspace);
  } finally {
    if (workspace.state.work.name === '') await openFirst(workspace, saved);
  }
}

/** For an example that is chosen away from the bench, where the user cannot see what it displaces. */
export async function showExample(
  workspace: Workspace,
  id: string,
  changes?: Partial<Project>,
): Promise<void> {
  const bench = workspace.bench.spec.command;
  const example = await findExample(bench, id);
  const { embedded } = useNavigation.getState();
  const isEmpty = workspace.state.work.name === '';
  const before = embedded ? undefined : isEmpty ? await loadCurrent(bench) : projectOf(workspace);
  await openProject(workspace, { ...exampleProject(example), ...changes });
  if (!before || !isOwn(before, await allExamples())) return;
  const message = `Your “${before.name}” is kept under Recent.`;
  const goBack = () => (dismiss(message), attempt(openAnywhere(before), 'It could not be opened.'));
  notify(message, { label: 'Go back to it', run: goBack });
}

/** An empty design, on a bench that can start from one. */
export function openBlank(workspace: Workspace): void {
  const { Blank, tables } = workspace.bench;
  if (!Blank)
    return notify('This bench cannot start from nothing. Write a new file in the Files tab instead.');
  replaceWork(workspace, { ...INITIAL_STATE.work, name: 'New design', files: [] });
  workspace.runner.show(undefined);
  workspace.set({ tab: tables[0].title, model: undefined, diagnostics: [] });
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
