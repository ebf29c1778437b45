/** Puts what was brought on the stage, with its verdict. */
import { createLanes } from '../workspace/trial';
import type { Workspace } from '../workspace/workspace';
import { judge, openAnswer } from './judge';
import { markClass } from './marking';

/** `isWanted` turns false once something else has been asked for. */
export async function showVerdict(workspace: Workspace, isWanted: () => boolean): Promise<void> {
  const { runner, bench } = workspace;
  const { work } = workspace.state;
  const { name, files, options, rivals, seeds } = work;
  const answer = openAnswer(work);
  if (work.answers && !answer) return markClass(workspace, work.answers, isWanted);

  const { diagnostics, judged } = await judge(workspace, work, answer);
  if (!isWanted()) return;
  if (!judged) {
    if (answer) runner.show(undefined);
    // While a file is being mended, the last picture stays, without its verdict.
    if (diagnostics.some(({ severity }) => severity === 'error')) return workspace.set({ diagnostics });
    workspace.change({ checking: undefined });
    if (workspace.state.trial?.brought) runner.show(undefined);
    return workspace.inspectNow();
  }
  const { model, result } = judged;
  const lanes = createLanes([{ label: result.given, options }], [model], bench);
  lanes[0].outcome = { result, score: 0 };
  const setup = { files, options, mode: 'run' as const, rivals, seeds };
  runner.show({ number: runner.nextNumber(), name, setup, overrides: {}, lanes, brought: true });
  workspace.set({ diagnostics, model, modelFiles: files });
}

/** One of a class's answers; with none named, their table, or the plan in the files where there is no class. */
export function showBrought(workspace: Workspace, answer: string | undefined): void {
  workspace.change({ answer, checking: true });
  workspace.set({ selected: [], hovered: undefined, spot: undefined });
  workspace.inspectNow();
}
