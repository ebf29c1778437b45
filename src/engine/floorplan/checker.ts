/** Verifies and measures a plan in plain code. It shares only the model with the solvers. */
import { intersection, isQuarterTurn, type Placement, type Point, type Rect, type Size } from '../geometry';
import { boxOf, checkConstraints, contains, violationOf } from './check-constraints';
import { blockArea, totalArea, type Block, type Design, type PlacedBlock, type Rules } from './design';
import { byBlock, withParked } from './parking';
import { padPositions, pinPosition } from './pins';
import { MAX_VIOLATIONS, type Violation } from './violations';

export interface PlanFigures extends Size {
  legal: boolean;
  deadSpace: number;
  hpwl: number;
  /** Where nets have weights. */
  weightedHpwl?: number;
  /** The first `MAX_VIOLATIONS` of them. */
  violations: Violation[];
  /** How many more there are, if any. */
  unlisted?: number;
}

/** Rounding error allowed, relative to the side of a square of the blocks' area. */
const TOLERANCE = 1e-10;
/** However few decimals a file has, more than this share of a block's shorter side is no rounding. */
const MOST_ROUNDING = 1e-3;

/**
 * `plan` is in the design's order, and may leave blocks out. For a plan from a file, `lastDigit` is the worth of the last
 * decimal written: x + w - x' is then off by up to 1.5 of it, but by no more than the share `most` of a block's shorter side.
 */
export function checkPlan(
  design: Design,
  rules: Rules,
  plan: PlacedBlock[],
  lastDigit = 0,
  most = MOST_ROUNDING,
): PlanFigures {
  const exact = TOLERANCE * Math.sqrt(totalArea(design));
  const rounding = ({ w, h }: Rect) => Math.min(1.5 * lastDigit, most * Math.min(w, h));
  const slackOf = (placed: Rect) => exact + rounding(placed);
  const places = byBlock(design, plan);
  const parked = withParked(design, rules, plan);
  const { width = Infinity, height = Infinity } = rules.outline ?? rules.limit ?? {};
  const die = { x: 0, y: 0, w: width, h: height };

  const violations: Violation[] = [];
  let area = 0;
  design.blocks.forEach((block, index) => {
    const placed = places[index];
    const report = (kind: Violation['kind']) => violations.push(violationOf(kind, [parked[index]]));
    if (!placed) return void report('missing');
    area += blockArea(block);
    const misfit = shapeFault(block, placed, rules, rounding(placed), design.integer);
    if (misfit) violations.push({ ...violationOf('shape', [placed]), ...misfit });
    if (!contains(die, placed, slackOf(placed))) report('outside');
    if (block.fixed && block.placement && !isSamePlace(placed, block.placement, rounding(placed)))
      report('moved');
  });
  const box = boxOf(design, plan);
  const widestSlack = plan.reduce((most, placed) => Math.max(most, slackOf(placed)), exact);
  violations.push(...checkConstraints(design, rules, places, widestSlack));
  const found = violations.length + listOverlaps(plan, slackOf, violations);

  return {
    legal: found === 0,
    width: box.w,
    height: box.h,
    deadSpace: area > 0 ? 1 - area / (box.w * box.h) : 1,
    ...wirelengths(design, rules, plan),
    violations: violations.slice(0, MAX_VIOLATIONS),
    ...(found > MAX_VIOLATIONS && { unlisted: found - MAX_VIOLATIONS }),
  };
}

/** `snap` moves each pin on a block, for a course that measures from rounded centres. */
export function wirelengths(
  design: Design,
  rules: Rules,
  plan: PlacedBlock[],
  snap = (pin: Point) => pin,
): Pick<PlanFigures, 'hpwl' | 'weightedHpwl'> {
  const pads = padPositions(design, rules, plan);
  const places = byBlock(design, plan);
  let [hpwl, weightedHpwl] = [0, 0];
  for (const net of design.nets) {
    const points = net.pads.map((pad) => pads[pad]);
    for (const pin of net.pins) {
      const placed = places[pin.block];
      if (placed) points.push(snap(pinPosition(pin, placed, rules)));
    }
    const length = span(points.map(({ x }) => x)) + span(points.map(({ y }) => y));
    hpwl += length;
    weightedHpwl += (net.weight ?? 1) * length;
  }
  return design.nets.some(({ weight }) => weight !== undefined) ? { hpwl, weightedHpwl } : { hpwl };
}

function span(values: number[]): number {
  if (values.length === 0) return 0;
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}

/** What is wrong with its shape, if anything. Each side may be off by `rounding`. */
function shapeFault(
  block: Block,
  placed: Placement,
  rules: Rules,
  rounding: number,
  integer = false,
): Partial<Violation> | undefined {
  const turned = isQuarterTurn(placed.orientation);
  if (turned && !block.fixed && !(block.rotatable && rules.rotation)) return { turn: 'forbidden' };
  const [width, height] = turned ? [placed.h, placed.w] : [placed.w, placed.h];
  const share = 1e-9 + rounding / width + rounding / height;
  const atLeast = (a: number, b: number) => a >= b * (1 - share);
  const equal = (a: number, b: number) => atLeast(a, b) && atLeast(b, a);
  if (!block.soft) {
    if (equal(width, block.width) && equal(height, block.height)) return undefined;
    return turned
      ? { wanted: { width: block.height, height: block.width }, turn: 'allowed' }
      : { wanted: { width: block.width, height: block.height } };
  }
  const { area, minAspect: min, maxAspect: max } = block.soft;
  const covers = integer ? atLeast(width * height, area) : equal(width * height, area);
  const isInRange = atLeast(height / width, min) && atLeast(max, height / width);
  if (covers && isInRange) return undefined;
  return {
    ...(!covers && { wantedArea: area }),
    ...(!isInRange && { wantedAspect: turned ? { min: 1 / max, max: 1 / min } : { min, max } }),
  };
}

function isSamePlace(a: Rect, b: Rect, rounding: number): boolean {
  return (['x', 'y', 'w', 'h'] as const).every((key) => Math.abs(a[key] - b[key]) <= rounding);
}

/** Adds overlaps to `violations` while there is room, and counts them all. */
function listOverlaps(
  plan: PlacedBlock[],
  slackOf: (placed: Rect) => number,
  violations: Violation[],
): number {
  const byLeftEdge = plan.toSorted((a, b) => a.x - b.x);
  const slacks = byLeftEdge.map(slackOf);
  let count = 0;
  for (const [index, a] of byLeftEdge.entries()) {
    for (let next = index + 1; next < plan.length && byLeftEdge[next].x < a.x + a.w; next++) {
      const b = byLeftEdge[next];
      const slack = Math.min(slacks[index], slacks[next]);
      if (b.x >= a.x + a.w - slack || b.y >= a.y + a.h - slack || a.y >= b.y + b.h - slack) continue;
      count++;
      if (violations.length < MAX_VIOLATIONS)
        violations.push(violationOf('overlap', [a, b], intersection(a, b)));
    }
  }
  return count;
}
