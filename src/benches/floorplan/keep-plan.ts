import type { Workspace } from '../../app/workspace/workspace';
import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { detectFormat } from '../../formats/detect';
import { writePlanJson } from '../../formats/floorplan/write-json';

const HAND_FILE = 'by-hand.json';

/** The plan becomes a file of the project, so that it is saved, linked and undone like any other input. */
export function keepPlan(workspace: Workspace, design: Design, plan: PlacedBlock[]): void {
  const earlier = workspace.state.work.files.find((file) => detectFormat(file)?.id === 'plan-json');
  workspace.checkpoint();
  workspace.change({ mode: 'run' });
  workspace.putFile({ name: earlier?.name ?? HAND_FILE, text: writePlanJson(design, plan) });
}
