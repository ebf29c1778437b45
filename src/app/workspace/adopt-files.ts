/** Makes dropped files a workspace's input. */
import { detectFormat, type Format } from '../../formats/detect';
import { baseName, stemOf, type SourceFile } from '../../formats/source';
import type { Answer } from '../../jobs/check/answers';
import type { OptionValues } from '../../jobs/options';
import { addAnswers, beforeGuess, planIn, showChecked, showClass } from '../check/adopt-plans';
import { isBareProblem, isWaiting, withWaiting } from '../check/lone-plan';
import { holdsPlan, isMainFile, isPl, plansApart } from '../check/problem-files';
import { presetsOf, replaceWork } from './projects';
import { INITIAL_STATE, type Work } from './state';
import type { Workspace } from './workspace';

/**
 * A main file of the bench's own family starts a new project. Others join the open one, if they can. Files that hold a
 * plan are checked, and the rest are run.
 */
export async function adoptFiles(
  workspace: Workspace,
  dropped: SourceFile[],
  family: Format['family'],
): Promise<void> {
  const { work } = workspace.state;
  const main = dropped.find((file) => isMainFile(file) && detectFormat(file)?.family === family);
  const fresh = await freshWork(workspace, [...dropped, ...librariesFor(workspace, dropped)], main);
  // The plan that is open stays, unless another comes.
  const keepsPlan = workspace.bench.checking && (dropped.length === 1 || !dropped.some(holdsPlan));
  const plans = keepsPlan ? plansApart(workspace).filter(({ name }) => name !== dropped[0].name) : [];
  const problem = work.files.filter((file) => !plans.includes(file));
  const files = [...joinFiles(problem, dropped), ...plans];
  const joined: Work = { ...work, example: undefined, files, options: workspace.optionsWith(files) };
  const joins = main ? await revisesProblem(workspace, dropped) : work.files.length > 0;
  const candidates = joins ? [joined, fresh] : [fresh];
  for (const candidate of candidates) if (await openIfReadable(workspace, candidate, dropped)) return;

  // They cannot be read: they go to the editor, and the picture stays.
  const checking =
    candidates[0].checking ??
    (workspace.bench.checking && dropped.some((file) => holdsPlan(file) && !isMainFile(file)));
  replaceWork(workspace, { ...candidates[0], checking });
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
  if (problem.length === 0) return addAnswers(workspace, answers);
  return showClass(workspace, await freshWork(workspace, problem, problem.find(isMainFile)), answers);
}

async function openIfReadable(workspace: Workspace, work: Work, dropped: SourceFile[]): Promise<boolean> {
  const check = (checked: Work) => showChecked(workspace, checked).then(() => true);
  const { given, failed } = await planIn(workspace, work);
  const bringsPlan = dropped.some(({ name }) => name === given);
  // Without a plan of their own, they are nets or pads that were missing.
  if (work.checking && !failed && (work.answers ?? given)) return check(work);
  const inspect = (options: OptionValues) =>
    workspace.pool.use((host) => host.inspect({ files: work.files, options }));
  // The .pl that comes with a design yields to a plan that was waiting for it.
  const yields = isWaiting(workspace) && dropped.some((file) => file.name === given && isPl(file));
  if (bringsPlan && !yields) return check(work);
  const { model } = await inspect(work.options);
  if (model === undefined) return bringsPlan && check(work);
  const completed = withWaiting(workspace, work, model);
  if (completed) return check(completed);
  // A search would pass over a plan that is too damaged to be recognised.
  if (bringsPlan || failed) return check(work);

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

/** A new version of the user's main file, alone, leaves the nets, the plan and the class where they are. */
async function revisesProblem(workspace: Workspace, [file, ...others]: SourceFile[]): Promise<boolean> {
  const { files, example } = workspace.state.work;
  if (!workspace.bench.checking || example !== undefined || others.length > 0) return false;
  return files.some(({ name }) => baseName(name) === baseName(file.name)) && isBareProblem(workspace, file);
}

/** A new DEF that comes without LEF files goes on with the user's open ones. */
function librariesFor({ state: { work } }: Workspace, dropped: SourceFile[]): SourceFile[] {
  const ofFormat = (files: SourceFile[], id: string) => files.filter((file) => detectFormat(file)?.id === id);
  const lacks = ofFormat(dropped, 'def').length > 0 && ofFormat(dropped, 'lef').length === 0;
  return lacks && work.example === undefined ? ofFormat(work.files, 'lef') : [];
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

/** The options that the user set, without those that came with an example. */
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
