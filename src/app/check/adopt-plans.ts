/** Makes a dropped plan, or a class's answers, the thing on screen. */
import { detectFormat } from '../../formats/detect';
import { baseName, stemOf, type SourceFile } from '../../formats/source';
import { listAnswers, type Answer } from '../../jobs/check/answers';
import type { OptionValues } from '../../jobs/options';
import { notify } from '../notices';
import { replaceWork } from '../workspace/projects';
import type { Work } from '../workspace/state';
import type { Workspace } from '../workspace/workspace';
import { judge, rulesOf } from './judge';

/** The options before an opening added its guesses. Nobody's plan is judged by an outline that Kiln guessed. */
export const beforeGuess = new WeakMap<OptionValues, OptionValues>();

/** Whether `work` holds a plan among the files just dropped, which is then shown. */
export async function showIfPlan(workspace: Workspace, work: Work, dropped: SourceFile[]): Promise<boolean> {
  if (!workspace.bench.checking) return false;
  const wanted = forChecking(workspace, work, work.files === dropped);
  const given = (await judge(workspace, wanted)).judged?.result.given;
  const stillChecking = work.checking && work.answers === undefined;
  if (given === undefined || !(stillChecking || dropped.some(({ name }) => name === given))) return false;
  replaceWork(workspace, { ...wanted, answers: undefined, answer: undefined });
  await workspace.check();
  return true;
}

export function showClass(workspace: Workspace, work: Work, files: Answer[], isNew: boolean): Promise<void> {
  const { answers, note } = listAnswers(files, work.files);
  if (note) notify(note);
  replaceWork(workspace, {
    ...forChecking(workspace, work, isNew),
    answers,
    answer: undefined,
  });
  return workspace.check();
}

/** The open files that stay when a plan joins them: the problem, with its own .pl, and no earlier plan. */
export function problemOf(
  open: SourceFile[],
  dropped: SourceFile[],
  shown: string | undefined,
): SourceFile[] {
  const main = open.find((file) => detectFormat(file)?.role === 'main');
  const isEarlierPlan = (file: SourceFile) => {
    const format = detectFormat(file);
    if (!format?.holdsPlan || file === main) return false;
    return format.id !== 'pl' || (file.name === shown && stemOf(file.name) !== stemOf(main?.name ?? ''));
  };
  return open.filter(
    (file) => !isEarlierPlan(file) && !dropped.some(({ name }) => baseName(name) === baseName(file.name)),
  );
}

/** A new problem is not judged by the rules that were set for the last one. */
function forChecking(workspace: Workspace, work: Work, isNew: boolean): Work {
  const stale = isNew ? rulesOf(workspace, work.options) : {};
  const kept = Object.entries(beforeGuess.get(work.options) ?? work.options).filter(
    ([name]) => !(name in stale),
  );
  return { ...work, options: Object.fromEntries(kept), mode: 'run', checking: true };
}
