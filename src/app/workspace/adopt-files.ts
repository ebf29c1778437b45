/** Makes dropped files a workspace's input. */
import { detectFormat, type Format } from '../../formats/detect';
import { baseName, stemOf, type SourceFile } from '../../formats/source';
import type { OptionValues } from '../../jobs/options';
import { presetsOf, replaceWork } from './projects';
import { INITIAL_STATE, type Work } from './state';
import type { Workspace } from './workspace';

export function isMainFile(file: SourceFile): boolean {
  return detectFormat(file)?.role === 'main';
}

/** A main file of the bench's own family starts a new project. Others join the open one, if they can. */
export async function adoptFiles(
  workspace: Workspace,
  dropped: SourceFile[],
  family: Format['family'],
): Promise<void> {
  const { work } = workspace.state;
  const main = dropped.find((file) => isMainFile(file) && detectFormat(file)?.family === family);
  const fresh: Work = {
    ...INITIAL_STATE.work,
    seeds: work.seeds,
    name: stemOf((main ?? dropped[0]).name),
    files: dropped,
    options: await ownOptions(workspace),
  };
  const joined: Work = { ...work, example: undefined, files: joinFiles(work.files, dropped) };
  const candidates = main || work.files.length === 0 ? [fresh] : [joined, fresh];
  const inspect = (files: SourceFile[], options: OptionValues) =>
    workspace.pool.use((host) => host.inspect({ files, options }));

  for (const candidate of candidates) {
    const { files, options } = candidate;
    const { model } = await inspect(files, options);
    if (model === undefined) continue;
    const openings = workspace.bench.openings?.(model, dropped, options) ?? [{ options }];
    for (const opening of openings) {
      if (opening !== openings.at(-1) && !(await inspect(files, opening.options)).runnable) continue;
      replaceWork(workspace, { ...candidate, options: opening.options });
      return workspace.runner.run(opening.firstRun);
    }
  }
  // They cannot be read: they go to the editor, and the picture stays.
  replaceWork(workspace, candidates[0]);
  const { diagnostics } = await workspace.inspect();
  const error = diagnostics.find(({ severity }) => severity === 'error');
  workspace.set({ tab: 'Files', reveal: error?.file ? { ...error, file: error.file } : undefined });
}

/** The options that the user set, without those that came with an example or a lesson. */
async function ownOptions(workspace: Workspace): Promise<OptionValues> {
  const { work } = workspace.state;
  const presets = await presetsOf(workspace);
  const preset = presets.find(({ name }) => name === work.name)?.options ?? {};
  const own = Object.entries(work.options).filter(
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
