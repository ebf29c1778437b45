import type { Workspace } from '../../../app/workspace/workspace';
import type { RepresentationName } from '../../../engine/floorplan/packing/representation';

/** The code becomes an option, so that it is saved, linked and undone like any other input, and Run goes on from it. */
export function repack(workspace: Workspace, representation: RepresentationName, code: string): void {
  workspace.checkpoint();
  workspace.change({ mode: 'run' });
  workspace.setOptions({ representation, code });
  workspace.runner.run({ moves: 0, workers: 1 });
}

/** A code cannot be edited while a search changes it. */
export function holdStill({ state, runner }: Workspace): void {
  if (state.status === 'running' && state.trial?.overrides.moves !== 0) runner.toggle();
}
