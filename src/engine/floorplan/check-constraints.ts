/** The checker's part for what a design asks beyond shapes, overlap and outline. */
import { boundsOf, centreOf, type Rect } from '../geometry';
import type { Design, Edge, PlacedBlock, Rules, SymmetryGroup } from './design';
import type { Violation } from './violations';

type Plan = (PlacedBlock | undefined)[];

/** Lengths that differ by no more than `slack` are equal. */
export function checkConstraints(design: Design, rules: Rules, plan: Plan, slack: number): Violation[] {
  const box = boxOf(
    design,
    plan.filter((placed) => placed !== undefined),
  );
  const chip = rules.outline ? { x: 0, y: 0, w: rules.outline.width, h: rules.outline.height } : box;
  const violations: Violation[] = [];
  design.blocks.forEach(({ edges = [], region, fixed }, index) => {
    const placed = plan[index];
    if (!placed) return;
    const report = (kind: Violation['kind']) => violations.push(violationOf(kind, [placed]));
    const isWhole = (length: number) => Math.abs(length - Math.round(length)) <= 1e-9;
    if (design.integer && !fixed && ![placed.x, placed.y, placed.w, placed.h].every(isWhole))
      report('fraction');
    if (edges.some((edge) => Math.abs(sideOf(placed, edge) - sideOf(chip, edge)) > slack)) report('edge');
    if (region && !contains(region, placed, slack)) report('region');
  });
  for (const group of design.symmetry ?? []) violations.push(...asymmetries(group, plan, slack));
  const range = rules.aspectRange;
  if (range && (box.h + slack < range.min * (box.w - slack) || box.h - slack > range.max * (box.w + slack)))
    violations.push({ kind: 'aspect', blocks: [], at: box });
  return violations;
}

/** What a plan's size is measured on: its bounding box, which in NYCU's lab reaches to the origin. */
export function boxOf({ course }: Design, plan: Rect[]): Rect {
  return boundsOf(course === 'nycu' || plan.length === 0 ? [...plan, { x: 0, y: 0, w: 0, h: 0 }] : plan);
}

export function violationOf(
  kind: Violation['kind'],
  blocks: PlacedBlock[],
  at = boundsOf(blocks),
): Violation {
  return { kind, blocks: blocks.map(({ name }) => name), at };
}

export function contains(outer: Rect, { x, y, w, h }: Rect, slack: number): boolean {
  return (
    x >= outer.x - slack &&
    y >= outer.y - slack &&
    x + w <= outer.x + outer.w + slack &&
    y + h <= outer.y + outer.h + slack
  );
}

function sideOf({ x, y, w, h }: Rect, edge: Edge): number {
  return { left: x, right: x + w, bottom: y, top: y + h }[edge];
}

/** The members that are off the axis on which most of them agree. */
function asymmetries({ pairs, selves }: SymmetryGroup, plan: Plan, slack: number): Violation[] {
  const equal = (a: number, b: number) => Math.abs(a - b) <= slack;
  const members = [...pairs, ...selves.map((block) => [block, block])].flatMap(([one, other]) => {
    const [a, b] = [plan[one], plan[other]];
    return a && b ? [{ a, b }] : [];
  });
  const offAxis = (across: 'x' | 'y', along: 'x' | 'y') => {
    const axes = members.map(({ a, b }) =>
      equal(a.w, b.w) && equal(a.h, b.h) && equal(a[along], b[along])
        ? (centreOf(a)[across] + centreOf(b)[across]) / 2
        : NaN,
    );
    return axes.map((axis) => members.filter((_, member) => !equal(axes[member], axis)));
  };
  const [fewest = []] = [...offAxis('x', 'y'), ...offAxis('y', 'x')].sort((a, b) => a.length - b.length);
  return fewest.map(({ a, b }) => violationOf('symmetry', a === b ? [a] : [a, b]));
}
