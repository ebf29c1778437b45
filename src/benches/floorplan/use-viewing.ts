import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { Viewing } from '../../views/viewer/PlanViewer';

/** Ties a `PlanViewer` to the workspace. */
export function useViewing(): Viewing {
  const workspace = useWorkspace();
  const { shown, spot } = useWorkspaceState(({ work, spot }) => ({ shown: work.view, spot }));
  return { picking: usePicking(), shown, spot, onShow: (changes) => workspace.setView(changes) };
}
