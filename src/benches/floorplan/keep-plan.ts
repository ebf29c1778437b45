import { showByHand } from '../../app/check/by-hand';
import { offerBack, planOffScreen } from '../../app/check/displaced-plan';
import { plansApart } from '../../app/check/problem-files';
import type { Workspace } from '../../app/workspace/workspace';
import { fixedNames, type Design, type PlacedBlock } from '../../engine/floorplan/design';
import { detectFormat } from '../../formats/detect';
import { HAND_FILE } from '../../formats/floorplan/hand-file';
import { writePlanJson } from '../../formats/floorplan/write-json';
import type { SourceFile } from '../../formats/source';
import type { FloorplanModel } from '../../jobs/floorplan/spec';
import { afterDrag } from '../../views/drawing/use-drag';

let edits = 0;
let lastEdit: Promise<unknown> = Promise.resolve();

/**
 * The plan becomes a file of the project, so that it is saved, linked and undone like any other input, and is judged as
 * it is. With `redesigned`, the design's own files are written anew too. Edits take effect in the order made.
 * `isYours` says that the edit began from the user's own plan, though a search may be on screen too.
 */
export function keepPlan(
  workspace: Workspace,
  design: Design,
  plan: PlacedBlock[],
  { redesigned = false, isYours = false } = {},
): Promise<void> {
  const { name } = workspace.state.work;
  const turn = ++edits;
  // The first plan replaces the empty sheet. It waits for a block that is being drawn there, whose edit then holds both.
  const isLatest = () => afterDrag().then(() => turn === edits);
  const kept = lastEdit.then(async () => {
    if (plan.length === 0) {
      workspace.checkpoint();
      return workspace.setFiles([]);
    }
    const others = workspace.state.work.files.filter((file) => file.name !== HAND_FILE);
    const files = redesigned ? await rewritten(workspace, design, others) : others;
    if (workspace.state.work.name !== name) return;
    const displaced = isYours ? undefined : planOffScreen(workspace);
    const edited = [...files, { name: HAND_FILE, text: writePlanJson(design, plan) }];
    await showByHand(workspace, edited, workspace.state.work.files.length === 0 ? isLatest : undefined);
    if (displaced && workspace.state.work.files === edited) await offerBack(workspace, displaced);
  });
  lastEdit = kept.catch(() => undefined);
  return kept;
}

/** Places stay in the plan's file, but for those that the problem itself fixes. A plan that was brought stays too. */
async function rewritten(workspace: Workspace, design: Design, files: SourceFile[]): Promise<SourceFile[]> {
  const { writeDesign } = await import('../../formats/floorplan/write-design');
  const byHand = await pinnedByHand(workspace, design, files);
  const blocks = design.blocks.map((block) =>
    block.fixed && !byHand.has(block.name) ? block : { ...block, fixed: false, placement: undefined },
  );
  const written = writeDesign({ ...design, blocks });
  const plans = plansApart(workspace);
  const stays = (file: SourceFile) =>
    (plans.includes(file) || detectFormat(file)?.family !== 'floorplan') &&
    !written.some(({ name }) => name === file.name);
  return [...written, ...files.filter(stays)];
}

async function pinnedByHand({ pool }: Workspace, design: Design, files: SourceFile[]): Promise<Set<string>> {
  if (fixedNames(design).size === 0) return new Set();
  const { model } = await pool.use((host) => host.inspect({ files, options: {} }));
  const stated = (model as FloorplanModel | undefined)?.design.blocks ?? [];
  return new Set(stated.flatMap(({ name, fixed }) => (fixed ? [] : name)));
}
