import { attempt } from '../../app/notices';
import type { Workspace } from '../../app/workspace/workspace';
import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { keepPlan } from './keep-plan';

/** Keeps a changed design with its blocks where they are placed. A new block stands to the right of the others. */
export function keepDesign(workspace: Workspace, design: Design): void {
  const right = Math.max(
    0,
    ...design.blocks.map(({ placement }) => (placement ? placement.x + placement.w : 0)),
  );
  const plan = design.blocks.map(({ name, width, height, placement }): PlacedBlock => ({
    ...(placement ?? { x: right, y: 0, w: width, h: height, orientation: 'N' }),
    name,
  }));
  attempt(keepPlan(workspace, design, plan, { redesigned: true }), 'The design could not be changed.');
}
