import type { Workspace } from '../../app/workspace/workspace';
import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { HAND_FILE } from '../../formats/floorplan/hand-file';
import { writePlanJson } from '../../formats/floorplan/write-json';

/** The plan becomes a file of the project, so that it is saved, linked and undone like any other input. */
export function keepPlan(workspace: Workspace, design: Design, plan: PlacedBlock[]): void {
  workspace.checkpoint();
  workspace.change({ mode: 'run' });
  workspace.putFile({ name: HAND_FILE, text: writePlanJson(design, plan) });
}
