/** Verifies a placement from its reported blocks alone, and measures its wirelength. */
import type { PlacedBlock } from '../floorplan/design';
import { boundsOf, intersection, isQuarterTurn, type Rect } from '../geometry';
import { solidAt, type Corner } from './check-corners';
import { checkOverlaps, meets, type Solid } from './check-overlaps';
import { checkReach, checkRegions } from './check-regions';
import { rowUnder } from './check-rows';
import {
  asGiven,
  byComponent,
  partOf,
  standsOnRows,
  withHalo,
  type Component,
  type MixedDesign,
} from './design';
import { wirelengths } from './measure-wires';
import { ViolationList, type MacroViolation } from './violations';

export interface PlacementFigures {
  legal: boolean;
  hpwl: number;
  /** Where nets have weights. */
  weightedHpwl?: number;
  /** Of all that can move, where the design limits it. */
  totalDisplacement?: number;
  maxDisplacement?: number;
  /** Of the bounding box of what is placed. */
  area?: number;
  /** At most `MAX_VIOLATIONS` of them. */
  violations: MacroViolation[];
  /** How many more there are, if any. */
  unlisted?: number;
}

/**
 * For a placement from a file. Kiln's own are held to more: macros and their halos stay in the core, and halos keep
 * clear of one another.
 */
export interface Judging {
  /** How far the rounding of the file's decimals may have shifted two edges against each other. */
  rounding?: number;
  /** Whether a cell must be the same way up as its row. */
  rails?: boolean;
  /** Whether every macro may turn by a quarter. */
  turns?: boolean;
  /** What need not be placed. */
  excused?(component: Component): boolean;
  /** What the reader found. */
  faults?: MacroViolation[];
  /** Of the components that have no master. */
  corners?: Corner[];
  /** Gets what lies in a fixed macro's halo and passes, with that macro's name first. */
  tolerated?: ViolationList;
}

/** However few decimals a file has, more than this share of a component's shorter side is no rounding. */
const MOST_ROUNDING = 0.02;

/** `blocks` are the design's macros and cells, in its order. Some may be left out. */
export function checkPlacement(
  design: MixedDesign,
  blocks: PlacedBlock[],
  judging?: Judging,
): PlacementFigures {
  const { core, components } = design;
  const exact = Math.min(1e-8 * (core.w + core.h), 0.25);
  const slackOf = ({ w, h }: Rect) =>
    exact + Math.min(judging?.rounding ?? 0, MOST_ROUNDING * Math.min(w, h));
  const found = new ViolationList();
  for (const { kind, names, at } of judging?.faults ?? []) found.add(kind, names, at);
  const placed = byComponent(design, blocks);
  const park = parking(design);
  const solids: Solid[] = [];
  components.forEach((component, index) => {
    const block = placed[index];
    if (component.kind === 'pad') placed[index] = asGiven(component);
    else if (block) {
      const { orientation } = block;
      const { halo, keepOut, parts } = component;
      const padded =
        judging && keepOut
          ? partOf(block, keepOut, orientation)
          : halo && withHalo(block, component, orientation);
      const covered = parts?.map((part) => partOf(block, part, orientation));
      const solid = { component, box: block, padded, parts: covered, slack: slackOf(block) };
      solids.push(solid);
      checkAlone(design, solid, block, judging, found);
    } else if (!judging?.excused?.(component)) found.add('missing', [component.name], park(component));
  });
  for (const solid of judging?.corners?.map(solidAt) ?? []) {
    solids.push(solid);
    if (design.die && leaves(solid.box, design.die, exact))
      found.add('outside', [solid.component.name], solid.box);
  }
  checkRegions(design, placed, slackOf, found);
  const displacements = checkReach(design, placed, slackOf, found);
  checkOverlaps(solids, !judging, found, judging?.tolerated);

  const violations = found.listed();
  const bounds = boundsOf(blocks);
  return {
    legal: found.count === 0,
    ...wirelengths(design, placed),
    ...displacements,
    area: blocks.length > 0 ? bounds.w * bounds.h : 0,
    violations,
    ...(found.count > violations.length && { unlisted: found.count - violations.length }),
  };
}

function checkAlone(
  design: MixedDesign,
  { component, padded, parts, slack }: Solid,
  block: PlacedBlock,
  judging: Judging | undefined,
  found: ViolationList,
): void {
  const { fixed, role, may } = component;
  const fault = (kind: MacroViolation['kind'], at: Rect = block) => found.add(kind, [block.name], at);
  const turned = isQuarterTurn(block.orientation);
  const [w, h] = turned ? [component.h, component.w] : [component.w, component.h];
  const onRows = design.rows.length > 0 && standsOnRows(component);
  const given = fixed ? asGiven(component) : undefined;
  if (given && hasMoved(block, given, slack)) fault('moved');
  if (fixed && role === 'io') return;

  const own = !judging && !fixed;
  const whole = { box: design.core, notches: design.notches };
  const room = fixed ? design.die : own || onRows ? whole : (design.die ?? whole);
  const taken = own && padded ? [padded] : (parts ?? [block]);
  const row = onRows ? rowUnder(design.rows, block, slack) : undefined;
  const rooms = judging && onRows ? [room, design.die] : [room];
  if (rooms.some((each) => each && taken.some((part) => leaves(part, each, slack)))) fault('outside');
  else if (onRows && !row) fault('off-row');
  if (fixed) return;

  const upsideDown =
    row &&
    component.kind === 'cell' &&
    (judging?.rails ?? true) &&
    block.orientation.endsWith('N') !== row.orientation.endsWith('N');
  const mayTurn =
    component.kind === 'macro' && (may.turn || judging?.turns || isQuarterTurn(component.orientation));
  if (block.w !== w || block.h !== h || upsideDown || (turned && !mayTurn)) fault('orientation');
  const blockage = design.blockages.find((each) => each.owner !== block.name && meets(block, each, slack));
  if (blockage) fault('blockage', intersection(block, blockage));
}

export function hasMoved(block: PlacedBlock, given: PlacedBlock, slack: number): boolean {
  const shift = Math.max(Math.abs(block.x - given.x), Math.abs(block.y - given.y));
  return shift > slack || block.orientation !== given.orientation;
}

function leaves(part: Rect, { box, notches }: { box: Rect; notches: Rect[] }, slack: number): boolean {
  return !inside(part, box, slack) || notches.some((notch) => meets(part, notch, slack));
}

export function inside(a: Rect, b: Rect, slack: number): boolean {
  return (
    a.x >= b.x - slack &&
    a.y >= b.y - slack &&
    a.x + a.w <= b.x + b.w + slack &&
    a.y + a.h <= b.y + b.h + slack
  );
}

/** Gives each missing component a place to be pointed at, in columns to the right of the die. */
function parking({ die, core }: MixedDesign): (component: Component) => Rect {
  const box = die?.box ?? core;
  const gap = 0.01 * Math.max(box.w, box.h);
  let [x, y, columnWidth] = [box.x + box.w + 4 * gap, box.y, 0];
  return ({ w, h }) => {
    if (y > box.y && y + h > box.y + box.h) [x, y, columnWidth] = [x + columnWidth + gap, box.y, 0];
    const place = { x, y, w, h };
    [y, columnWidth] = [y + h + gap, Math.max(columnWidth, w)];
    return place;
  };
}
