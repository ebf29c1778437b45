/** What a bench opens with. */
import type { Fill } from '../navigation';
import { notify } from '../notices';
import { loadCurrent } from '../project/current';
import { findExample, listExamples } from '../project/examples';
import type { Project } from '../project/format';
import { addRecent } from '../project/shelf';
import { keepIfOwn, keepSaved, openPreset, openProject } from './projects';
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

export async function openExample(workspace: Workspace, id: string): Promise<void> {
  await openPreset(workspace, await findExample(workspace.bench.spec.command, id));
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
