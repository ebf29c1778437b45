import { fixedNames, type Design, type PlacedBlock } from '../../engine/floorplan/design';

export function writePlanJson(design: Design, plan: PlacedBlock[], extra: object = {}): string {
  const fixed = fixedNames(design);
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
