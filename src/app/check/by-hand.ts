/** Puts a plan that was edited by hand on the stage, with the checker's verdict on it. Nothing is searched. */
import type { SourceFile } from '../../formats/source';
import type { Judgement } from '../../jobs/check/judge';
import type { JobInput, JobTypes } from '../../jobs/job';
import { createLanes, withChanges } from '../workspace/trial';
import type { Workspace } from '../workspace/workspace';
import { CHECK_ONLY } from './hand-trial';
import { rulesOf } from './judge';

export function judgeByHand(
  workspace: Workspace,
  { files, options }: JobInput,
): Promise<Judgement<JobTypes>> {
  return workspace.pool.use(async (host) => {
    const { judged, diagnostics } = await host.judge({ files, options: rulesOf(workspace, options) });
    if (!judged) return { diagnostics };
    // Only a search's reading has the blocks that were pinned by hand, and what the options aim at.
    const read = await host.inspect({ files, options: withChanges(options, CHECK_ONLY, workspace.fields) });
    return { diagnostics: read.diagnostics, judged: { ...judged, model: read.model ?? judged.model } };
  });
}

/**
 * New files and their verdict come together, as one step of undo, so the picture is never without a plan.
 * `isWanted` has the last word, once the verdict is there.
 */
export async function showByHand(
  workspace: Workspace,
  files: SourceFile[],
  isWanted?: () => Promise<boolean>,
): Promise<void> {
  const { runner, bench, fields } = workspace;
  const { name, files: before, options: asked, rivals, seeds } = workspace.state.work;
  // The edited plan takes the place of a code, which may not even name the same blocks.
  const options =
    files === before || asked.code === undefined ? asked : withChanges(asked, { code: undefined }, fields);
  const { judged, diagnostics } = await judgeByHand(workspace, { files, options });
  if ((await isWanted?.()) === false || workspace.state.work.files !== before) return;
  if (!judged) throw new Error(diagnostics.find(({ severity }) => severity === 'error')?.message);
  const { model, result } = judged;
  const lane = { label: result.given, options: withChanges(options, CHECK_ONLY, fields) };
  const lanes = createLanes([lane], [model], bench);
  lanes[0].outcome = { result, score: 0 };
  if (files !== before) {
    workspace.checkpoint();
    workspace.setFiles(files);
    if (options !== asked) workspace.change({ options });
  }
  workspace.change({ mode: 'run', checking: undefined });
  const setup = { files, options, mode: 'run' as const, rivals, seeds };
  runner.show({ number: runner.nextNumber(), name, setup, overrides: CHECK_ONLY, lanes });
  workspace.set({ diagnostics, model, modelFiles: files });
}
