/** Marks a class in a worker, and holds the rows. */
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Diagnostic } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';
import type { Answer } from '../../jobs/check/answers';
import type { SketchedMark } from '../../jobs/check/marks';
import type { Workspace } from '../workspace/workspace';
import { rulesOf } from './judge';
import { sortMarks, type Order } from './sort-marks';

interface Marking {
  marks: SketchedMark[];
  order: Order;
  /** Set once every answer is marked: from what, and what there was to say of the problem. */
  done?: { answers: Answer[]; files: SourceFile[]; rules: string; diagnostics: Diagnostic[] };
}

export const useMarking = create<Marking>(() => ({ marks: [], order: { by: 'file', descending: false } }));

export function useSortedMarks(): SketchedMark[] {
  const { marks, order } = useMarking();
  return sortMarks(marks, order);
}

let underWay: AbortController | undefined;

export async function markClass(
  workspace: Workspace,
  answers: Answer[],
  isWanted: () => boolean,
): Promise<void> {
  const { files } = workspace.state.work;
  const options = rulesOf(workspace, workspace.state.work.options);
  const rules = JSON.stringify(options);
  workspace.runner.show(undefined);
  const { done } = useMarking.getState();
  if (done?.answers === answers && done.files === files && done.rules === rules)
    return workspace.set({ diagnostics: done.diagnostics });

  underWay?.abort();
  const { signal } = (underWay = new AbortController());
  useMarking.setState({ marks: [], done: undefined });
  workspace.set({ diagnostics: [] });
  const add = proxy((batch: SketchedMark[]) => {
    if (!signal.aborted) useMarking.setState(({ marks }) => ({ marks: [...marks, ...batch] }));
  });
  try {
    const diagnostics = await workspace.pool.use(
      (host) => host.mark({ files, options }, answers, add),
      signal,
    );
    useMarking.setState({ done: { answers, files, rules, diagnostics } });
    if (isWanted()) workspace.set({ diagnostics });
    const { model } = await workspace.pool.use((host) => host.inspect({ files, options }), signal);
    if (isWanted() && model !== undefined) workspace.set({ model, modelFiles: files });
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
