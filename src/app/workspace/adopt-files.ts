/** Makes dropped files a workspace's input. */
import { detectFormat, type Format } from '../../formats/detect';
import { baseName, stemOf, type SourceFile } from '../../formats/source';
import type { Answer } from '../../jobs/check/answers';
import type { OptionValues } from '../../jobs/options';
import { beforeGuess, problemOf, showClass, showIfPlan } from '../check/adopt-plans';
import { presetsOf, replaceWork } from './projects';
import { INITIAL_STATE, type Work } from './state';
import type { Workspace } from './workspace';

export function isMainFile(file: SourceFile): boolean {
  return detectFormat(file)?.role === 'main';
}

/**
 * A main file of the bench's own family starts a new project. Others join the open one, if they can. Files that hold a
 * plan are checked, and the rest are run.
 */
export async function adoptFiles(
  workspace: Workspace,
  dropped: SourceFile[],
  family: Format['family'],
): Promise<void> {
  const { work, trial } = workspace.state;
  const main = dropped.find((file) => isMainFile(file) && detectFormat(file)?.family === family);
  const fresh = await freshWork(workspace, dropped, main);
  const joined = (files: SourceFile[]): Work => ({ ...work, example: undefined, files });
  const joins = !main && work.files.length > 0;
  if (joins && dropped.length === 1 && detectFormat(dropped[0])?.holdsPlan) {
    const problem = problemOf(work.files, dropped, trial?.brought && trial.lanes[0].label);
    if (await showIfPlan(workspace, joined([...problem, ...dropped]), dropped)) return;
  }
  const candidates = joins ? [joined(joinFiles(work.files, dropped)), fresh] : [fresh];
  for (const candidate of candidates) {
    if (await showIfPlan(workspace, candidate, dropped)) return;
    if (await runIfReadable(workspace, candidate, dropped)) return;
  }
  // They cannot be read: they go to the editor, and the picture stays.
  const holdsPlan =
    workspace.bench.checking && dropped.some((file) => !isMainFile(file) && detectFormat(file)?.holdsPlan);
  replaceWork(workspace, { ...candidates[0], checking: holdsPlan || candidates[0].checking });
  const { diagnostics } = await workspace.inspect();
  const error = diagnostics.find(({ severity }) => severity === 'error');
  workspace.set({ tab: 'Files', reveal: error?.file ? { ...error, file: error.file } : undefined });
}

/** With no `problem`, the answers are to the one that is open. */
export async function adoptClass(
  workspace: Workspace,
  problem: SourceFile[],
  answers: Answer[],
): Promise<void> {
  const { work, trial } = workspace.state;
  if (problem.length > 0)
    return showClass(workspace, await freshWork(workspace, problem, problem.find(isMainFile)), answers, true);
  const files = problemOf(work.files, [], trial?.brought && trial.lanes[0].label);
  return showClass(workspace, files.length === work.files.length ? work : { ...work, files }, answers, false);
}

async function runIfReadable(workspace: Workspace, work: Work, dropped: SourceFile[]): Promise<boolean> {
  const inspect = (options: OptionValues) =>
    workspace.pool.use((host) => host.inspect({ files: work.files, options }));
  const { model } = await inspect(work.options);
  if (model === undefined) return false;
  // Nets or pads that were missing have come, and the class is marked again.
  if (work.checking && work.answers) {
    replaceWork(workspace, work);
    await workspace.check();
    return true;
  }
  const openings = workspace.bench.openings?.(model, dropped, work.options) ?? [{ options: work.options }];
  for (const opening of openings) {
    if (opening !== openings.at(-1) && !(await inspect(opening.options)).runnable) continue;
    beforeGuess.set(opening.options, beforeGuess.get(work.options) ?? work.options);
    replaceWork(workspace, { ...work, options: opening.options, checking: undefined });
    workspace.runner.run(opening.firstRun);
    break;
  }
  return true;
}

async function freshWork(workspace: Workspace, files: SourceFile[], main = files[0]): Promise<Work> {
  const { seeds } = workspace.state.work;
  return {
    ...INITIAL_STATE.work,
    seeds,
    name: stemOf(main.name),
    files,
    options: await ownOptions(workspace),
  };
}

/** The options that the user set, without those that came with an example or a lesson. */
async function ownOptions(workspace: Workspace): Promise<OptionValues> {
  const { work } = workspace.state;
  const presets = await presetsOf(workspace);
  const preset = presets.find(({ name }) => name === work.name)?.options ?? {};
  const own = Object.entries(beforeGuess.get(work.options) ?? work.options).filter(
    ([name, value]) => preset[name] !== value && !workspace.bench.inputBound?.includes(name),
  );
  return Object.fromEntries(own);
}

function joinFiles(open: SourceFile[], dropped: SourceFile[]): SourceFile[] {
  const replaces = (added: SourceFile, old: SourceFile) =>
    baseName(added.name) === baseName(old.name) ||
    (detectFormat(added)?.id === detectFormat(old)?.id && !detectFormat(old)?.many);
  return [...open.filter((old) => !dropped.some((added) => replaces(added, old))), ...dropped];
}
