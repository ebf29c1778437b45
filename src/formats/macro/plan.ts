/** Someone's placement of a design, and whether a design's own files hold one. */
import type { PlacedBlock } from '../../engine/floorplan/design';
import { centreOf, type Point, type Rect } from '../../engine/geometry';
import type { Corner } from '../../engine/macro/check-corners';
import { asGiven, isBlock, standsOnRows, type Component, type MixedDesign } from '../../engine/macro/design';
import type { MacroViolation } from '../../engine/macro/violations';
import type { MixedInput } from './input';

export interface Plan {
  file: string;
  /** By component. */
  places: (PlacedBlock | undefined)[];
  faults: MacroViolation[];
  /** Where an answer puts the components that have no master. */
  strays?: Map<string, Point>;
}

/** With this share of what can move at one point, positions are placeholders. */
const HEAP = 0.9;
const MOST_DECIMALS = 9;

export function isMovableCell(component: Component): boolean {
  return !component.fixed && standsOnRows(component);
}

export function ownPlan({ design, def, repeated = [] }: MixedInput, file: string): Plan | undefined {
  const { components } = design;
  const faults = repeated.map((name): MacroViolation => ({ kind: 'repeated', names: [name] }));
  const places = components.map(asGiven);
  const onlyCellsWait =
    def !== undefined &&
    components.some(isBlock) &&
    components.every((component) => component.fixed || (isMovableCell(component) && !component.at));
  const holdsOne = onlyCellsWait || isAnswerLike(design);
  return holdsOne && components.some(({ kind }) => kind !== 'pad') ? { file, places, faults } : undefined;
}

/** Whether a design could be the answer to another: it places something that can move, or nothing can. */
export function isAnswerLike({ components }: MixedDesign): boolean {
  const movable = components.filter(({ fixed }) => !fixed);
  const placed = movable.flatMap((component) => asGiven(component) ?? []);
  return placed.length > 0 ? !isHeap(placed) : movable.length === 0;
}

/** Of the components that have no master, but for covers, which may lie over anything, and placeholders. */
export function cornersOf({ design, def }: MixedInput, { places, strays }: Plan): Corner[] {
  const corners = (def?.leftOut ?? []).flatMap(({ name, at: given, fixed, covers }) => {
    const at = fixed || !strays ? given : strays.get(name);
    return at && !covers ? { ...at, name, fixed } : [];
  });
  if (corners.every(({ fixed }) => fixed)) return corners;
  const movable = [
    ...places.flatMap((place, index) => (place && !design.components[index].fixed ? place : [])),
    ...corners.flatMap(({ x, y, fixed }) => (fixed ? [] : { x, y, w: 0, h: 0 })),
  ];
  return isHeap(movable) ? corners.filter(({ fixed }) => fixed) : corners;
}

/** After macro placement, a DEF has its macros placed and its standard cells not yet. */
export function isPlanOfMacros({ design: { components }, def }: MixedInput, { places }: Plan): boolean {
  const waits = (component: Component, index: number) => !component.at && !places[index];
  return (
    def !== undefined &&
    components.some((component, index) => isBlock(component) && places[index]) &&
    components.every((component, index) => !isMovableCell(component) || waits(component, index))
  );
}

/** Two things at one point are more likely a mistake, unless that point is the origin. */
function isHeap(placed: Rect[]): boolean {
  if (placed.length < 3) return placed.length === 2 && placed.every(({ x, y }) => x === 0 && y === 0);
  return [placed, placed.map(centreOf)].some((points: Point[]) => {
    const [x, y] = (['x', 'y'] as const).map(
      (axis) => Float64Array.from(points, (point) => point[axis]).sort()[points.length >> 1],
    );
    const near = (point: Point, at: number) =>
      Math.abs(point.x - x) <= placed[at].w / 1000 && Math.abs(point.y - y) <= placed[at].h / 1000;
    return points.filter(near).length >= HEAP * points.length;
  });
}

function decimalsOf(values: number[]): number {
  let decimals = 0;
  for (const value of values)
    while (decimals < MOST_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  return decimals;
}

/**
 * The worth of the plan's last decimal. Where it has as many as the design's own lengths, rounding cannot have made an
 * overlap, and only the error of single precision is allowed for.
 */
export function roundingOf({ components, rows, core }: MixedDesign, { places }: Plan): number {
  const written = decimalsOf(places.flatMap((place) => (place ? [place.x, place.y] : [])));
  const needed = decimalsOf([
    ...components.flatMap(({ w, h, fixed, at }) => (fixed && at ? [w, h, at.x, at.y] : [w, h])),
    ...rows.flatMap(({ x, y, siteWidth, height }) => [x, y, siteWidth, height]),
  ]);
  if (written === 0) return 0;
  return Math.max(written < needed ? 10 ** -written : 0, 1e-7 * (core.w + core.h));
}
