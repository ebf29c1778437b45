import type { Design, PlacedBlock } from '../../engine/floorplan/design';

export function writePlanJson(design: Design, plan: PlacedBlock[], extra: object = {}): string {
  // By name, so that a plan of only some blocks can be written too.
  const fixed = new Set(design.blocks.filter((block) => block.fixed).map(({ name }) => name));
  const blocks = plan.map(({ name, x, y, w, h, orientation }) => ({
    name,
    x,
    y,
    w,
    h,
    orientation,
    fixed: fixed.has(name) || undefined,
  }));
  return `${JSON.stringify({ ...extra, blocks }, null, 2)}\n`;
}
