import { overlapArea, type Rect } from '../../geometry';
import { indices, sum } from '../../numeric';
import { checkPlan } from '../checker';
import { blockArea, type Design, type Edge, type Rules } from '../design';
import type { Shapes } from '../shapes';
import { AXES, otherAxis, type Axis } from './axes';
import { ConstrainedInstance } from './constrained-instance';
import { aspectMiss } from './stretch';
import { EDGES_ON } from './ties';

/** A reason, known before any search, why no plan keeps the constraints. It is reported at the first of `blocks`. */
export type Conflict = { blocks: number[] } & (
  | { kind: 'no-whole-shape' | 'opposite-edges' | 'no-place' | 'fraction-edge' | 'fixed-off' }
  | { kind: 'same-corner' | 'unequal-pair' | 'parity' | 'fixed-asymmetric' | 'aspect' }
  | { kind: 'edge-full'; edge: Edge; needed: number; available: number }
  | { kind: 'region-full'; needed: number; available: number }
);

/** For a design without `findObstacles`. */
export function findConflicts(design: Design, rules: Rules): Conflict[] {
  const instance = new ConstrainedInstance(design, rules);
  const shapeless = [...instance.movable].filter(
    (block) => design.integer && !hasWholeShape(instance, block),
  );
  if (shapeless.length > 0) return shapeless.map((block) => ({ kind: 'no-whole-shape', blocks: [block] }));
  return [
    placeConflicts,
    fixedConflicts,
    edgeConflicts,
    regionConflicts,
    symmetryConflicts,
    aspectConflicts,
  ].flatMap((find) => [...find(instance)]);
}

function hasWholeShape({ shapes, design }: ConstrainedInstance, block: number): boolean {
  const { soft, width, height } = design.blocks[block];
  return soft ? shapes.narrowest(block) < Infinity : Number.isInteger(width) && Number.isInteger(height);
}

/** The least and the greatest length that a block can have along an axis. */
function lengthRange(shapes: Shapes, block: number, axis: Axis): [number, number] {
  const lengths = [0, 1]
    .filter((turned) => shapes.allows(block, turned))
    .flatMap((turned) => {
      const shape = 2 * block + turned;
      const widths = [shapes.minWidth[shape], shapes.maxWidth[shape]];
      return axis
        ? widths.map((width) =>
            shapes.isSoft[block] ? shapes.heightAt(shape, width) : shapes.maxHeight[shape],
          )
        : widths;
    });
  return [Math.min(...lengths), Math.max(...lengths)];
}

function* placeConflicts({
  movable,
  ties,
  shapes,
  epsilon,
  design,
}: ConstrainedInstance): Iterable<Conflict> {
  for (const block of movable) {
    for (const axis of AXES) {
      const { start, end, low, high, atStart, atEnd } = ties[axis];
      const [shortest, longest] = lengthRange(shapes, block, axis);
      const blocks = [block];
      const [first, last] = [atStart[block] ? start : Infinity, atEnd[block] ? (end ?? 0) : 0];
      if (atStart[block] && atEnd[block] && end !== undefined && longest < end - start - epsilon)
        yield { kind: 'opposite-edges', blocks };
      else if (
        low[block] > first ||
        high[block] < last ||
        Math.min(high[block], end ?? Infinity) - low[block] < shortest - epsilon
      )
        yield { kind: 'no-place', blocks };
      else if (design.integer && !Number.isInteger(last)) yield { kind: 'fraction-edge', blocks };
    }
  }
}

/** The fixed blocks are checked as a plan that leaves the others out. */
function* fixedConflicts({ design, rules }: ConstrainedInstance): Iterable<Conflict> {
  const plan = design.blocks.flatMap(({ name, fixed, placement }) =>
    fixed && placement ? [{ name, ...placement }] : [],
  );
  if (plan.length === 0) return;
  const indexOf = new Map(design.blocks.map(({ name }, block) => [name, block]));
  for (const violation of checkPlan(design, rules, plan).violations) {
    const blocks = violation.blocks.flatMap((name) => indexOf.get(name) ?? []);
    if (violation.kind === 'edge' || violation.kind === 'region') yield { kind: 'fixed-off', blocks };
    if (violation.kind === 'symmetry') yield { kind: 'fixed-asymmetric', blocks };
  }
}

function* edgeConflicts({ design, ties, shapes, isFixed, epsilon }: ConstrainedInstance): Iterable<Conflict> {
  const on = (...edges: Edge[]) =>
    indices(design.blocks.length).filter((block) =>
      edges.every((edge) => design.blocks[block].edges?.includes(edge)),
    );
  for (const side of EDGES_ON[0]) {
    for (const level of EDGES_ON[1]) {
      const blocks = on(side, level);
      if (blocks.length > 1) yield { kind: 'same-corner', blocks: [blocks[1], blocks[0]] };
    }
  }
  for (const axis of AXES) {
    const along = otherAxis(axis);
    const { low, high, bound: available } = ties[along];
    for (const edge of EDGES_ON[axis]) {
      const blocks = on(edge);
      const needed = sum(
        blocks.map((block) =>
          isFixed[block] ? high[block] - low[block] : lengthRange(shapes, block, along)[0],
        ),
      );
      if (needed > available + epsilon) yield { kind: 'edge-full', blocks, edge, needed, available };
    }
  }
}

function* regionConflicts({ design: { blocks: all }, bounds }: ConstrainedInstance): Iterable<Conflict> {
  const chip = { x: 0, y: 0, w: bounds.width, h: bounds.height };
  const regions = new Map(
    all.flatMap(({ region }) => (region ? [[JSON.stringify(region), region] as const] : [])),
  );
  const isWithin = (inner: Rect, outer: Rect) => overlapArea(inner, outer) >= inner.w * inner.h * (1 - 1e-12);
  for (const region of regions.values()) {
    const blocks = indices(all.length).filter(
      (at) => !all[at].fixed && all[at].region && isWithin(all[at].region, region),
    );
    const taken = sum(
      all.map(({ fixed, placement }) => (fixed && placement ? overlapArea(placement, region) : 0)),
    );
    const [needed, available] = [
      sum(blocks.map((block) => blockArea(all[block]))),
      overlapArea(region, chip) - taken,
    ];
    if (blocks.length > 0 && needed > available * (1 + 1e-12))
      yield { kind: 'region-full', blocks, needed, available };
  }
}

function* symmetryConflicts(instance: ConstrainedInstance): Iterable<Conflict> {
  const layout = instance.initialLayout();
  for (const group of instance.groups) {
    for (const [a, b] of group.members)
      if (!group.shapePair(layout, a, b)) yield { kind: 'unequal-pair', blocks: [a, b] };
    if (instance.design.integer && !group.isWhole) yield { kind: 'parity', blocks: group.selves };
  }
}

function* aspectConflicts({
  rules,
  count,
  shapes,
  bounds,
  area,
  epsilon,
}: ConstrainedInstance): Iterable<Conflict> {
  const range = rules.aspectRange;
  if (!range) return;
  const width = Math.min(bounds.width, bounds.height / range.min);
  const height = Math.min(bounds.height, bounds.width * range.max);
  const misses = (shape: number) => {
    if (!shapes.allows(0, shape)) return true;
    const [tallest, flattest] = [shapes.minWidth[shape], shapes.maxWidth[shape]];
    if (!shapes.isSoft[0]) return aspectMiss(tallest, shapes.maxHeight[shape], range, epsilon) > 0;
    return area / tallest ** 2 < range.min * (1 - 1e-9) || area / flattest ** 2 > range.max * (1 + 1e-9);
  };
  const isLoneMisfit = count === 1 && misses(0) && misses(1);
  if (isLoneMisfit || width * height < area * (1 - 1e-12)) yield { kind: 'aspect', blocks: [] };
}
