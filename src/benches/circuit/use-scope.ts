import type { Moment } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { Panes } from '../../drawing/waves/layers';
import type { Range } from '../../drawing/waves/scope-layout';
import type { Waves } from '../../engine/circuit/waves';
import { readScopeView, viewKey, wavesOfStep } from '../../jobs/circuit/scope-view';
import type { CircuitModel, CircuitTypes } from '../../jobs/circuit/types';

/** The viewer's settings, and the ways to change them. */
export function useScopeView(model: CircuitModel) {
  const workspace = useWorkspace();
  const view = useWorkspaceState((state) => state.work.view);
  const scopeView = readScopeView(model, view);
  const { type, limits } = scopeView.analysis;
  return {
    ...scopeView,
    view,
    setPanes: (panes: Panes) => workspace.setView({ [viewKey('panes', type)]: JSON.stringify(panes) }),
    setCursor: (cursor: number, position: number | undefined) =>
      workspace.setView({ [viewKey(cursor === 0 ? 'a' : 'b', type)]: position }),
    setRange: (range: Range) => {
      const [from, to] =
        range === limits ? [] : [Math.max(range[0], limits[0]), Math.min(range[1], limits[1])];
      workspace.setView({ [viewKey('from', type)]: from, [viewKey('to', type)]: to });
    },
  };
}

export function wavesOf({ result, frame }: Moment<CircuitTypes>): Waves[] {
  return result?.analyses ?? frame?.picture.joined ?? [];
}

/** Of a family, the step that is shown in bold. */
export function useChosenWaves(moment: Moment<CircuitTypes>): Waves[] {
  const view = useWorkspaceState((state) => state.work.view);
  return wavesOfStep(wavesOf(moment), view);
}
