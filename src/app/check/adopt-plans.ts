/** Makes a dropped plan, or a class's answers, the thing on screen. */
import { listAnswers, type Answer } from '../../jobs/check/answers';
import type { OptionValues } from '../../jobs/options';
import { notify } from '../notices';
import { replaceWork } from '../workspace/projects';
import type { Work } from '../workspace/state';
import type { Workspace } from '../workspace/workspace';
import { judge, rulesOf } from './judge';
import { isMainFile, problemOf } from './problem-files';

/** The options before an opening added its guesses. Nobody's plan is judged by an outline that Kiln guessed. */
export const beforeGuess = new WeakMap<OptionValues, OptionValues>();

/** The file whose plan `work` would show, and whether it cannot be judged for an error. */
export async function planIn(workspace: Workspace, work: Work): Promise<{ given?: string; failed: boolean }> {
  if (!workspace.bench.checking) return { failed: false };
  const { judged, diagnostics } = await judge(workspace, forChecking(workspace, work));
  return { given: judged?.result.given, failed: diagnostics.some(({ severity }) => severity === 'error') };
}

export function showChecked(workspace: Workspace, work: Work): Promise<void> {
  replaceWork(workspace, forChecking(workspace, work));
  return workspace.check();
}

/** With a class open, they join it. One answer alone is opened. */
export function addAnswers(workspace: Workspace, files: Answer[]): Promise<void> {
  const { work } = workspace.state;
  if (work.answers)
    notify(`Added to the class of ${work.answers.length}. To mark another, close this one first.`);
  return showClass(workspace, { ...work, files: problemOf(workspace) }, files);
}

export function showClass(workspace: Workspace, work: Work, files: Answer[]): Promise<void> {
  const { answers, note } = listAnswers(files, work.files, work.answers);
  if (note) notify(note);
  const lone =
    work.answers && files.length === 1
      ? answers.find(({ name }) => !work.answers?.some((each) => each.name === name))
      : undefined;
  return showChecked(workspace, { ...work, answers, answer: lone?.name });
}

/** A new problem is not judged by the rules that were set for the last one. */
function forChecking(workspace: Workspace, work: Work): Work {
  const open = workspace.state.work.files;
  const mains = work.files.filter(isMainFile);
  const isSame = mains.some((main) =>
    open.some((file) => file.text === main.text || (file.name === main.name && work.checking)),
  );
  const stale = isSame ? {} : rulesOf(workspace, work.options);
  const kept = Object.entries(beforeGuess.get(work.options) ?? work.options).filter(
    ([name]) => !(name in stale),
  );
  return { ...work, options: Object.fromEntries(kept), mode: 'run', checking: true };
}
