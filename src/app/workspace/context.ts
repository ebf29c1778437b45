import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { JobTypes } from '../../jobs/job';
import type { Moment } from '../bench';
import { focusedLane, momentOf, type State } from './state';
import type { Workspace } from './workspace';

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('This component belongs inside a bench.');
  return workspace;
}

/** Renders again when the selected value, or any of its own fields, changes. */
export function useWorkspaceState<T>(selector: (state: State) => T): T {
  return useStore(useWorkspace().store, useShallow(selector));
}

/** What a lane shows now; by default the lane in focus. */
export function useMoment(lane?: number): Moment<JobTypes> | undefined {
  const state = useWorkspaceState(({ trial, focus, axis, cursor, tick }) => ({
    trial,
    focus,
    axis,
    cursor,
    tick,
  }));
  const { trial, axis, cursor } = state;
  const { steady } = useWorkspace().bench;
  const previous = useWorkspaceState(({ history }) => (steady ? history.at(0) : undefined));
  if (!trial) return undefined;
  const moment = momentOf(trial, Math.min(lane ?? focusedLane(state), trial.lanes.length - 1), axis, cursor);
  if (!steady || moment.result) return moment;
  const finished = trial.lanes[0].outcome ? trial : previous;
  return finished ? momentOf(finished, 0, axis, undefined) : moment;
}

/** The selection, and the handlers that let a view change it. */
export function usePicking() {
  const workspace = useWorkspace();
  return {
    selected: useWorkspaceState((state) => state.selected),
    hovered: useWorkspaceState((state) => state.hovered),
    onPick: (item: number | undefined, extend: boolean) => workspace.select(item, extend),
    onHover: (hovered: number | undefined) =>
      workspace.state.hovered !== hovered && workspace.set({ hovered }),
  };
}
