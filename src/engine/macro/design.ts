/** A mixed-size design. Lengths are in the input's units, and y points up. */
import type { PlacedBlock } from '../floorplan/design';
import { isQuarterTurn, turnOffset, type Orientation, type Point, type Rect } from '../geometry';

export interface Component {
  name: string;
  /** A macro is a block, or anything taller than a row. A pad takes no room. */
  kind: 'cell' | 'macro' | 'pad';
  /**
   * What its master says it is. A `standard` cell stands on rows, however tall it is, and so does a `filler`, which may
   * lie in a halo. Fixed `io` cells may overlap one another and leave the die. An `overlay` is a pad that cells may lie under.
   */
  role?: 'standard' | 'filler' | 'io' | 'overlay';
  /** Unturned. */
  w: number;
  h: number;
  fixed: boolean;
  /** The lower-left corner, where the input gives one. */
  at?: Point;
  orientation: Orientation;
  /** Whether it may be mirrored left to right, mirrored top to bottom, and turned by a quarter. */
  may: { flipX: boolean; flipY: boolean; turn: boolean };
  /** Kept free on both sides. It turns with the component, unless it comes `fromOption`. */
  halo?: Point & { fromOption?: boolean };
  /** What the input demands of that, where it is less: a halo may be lopsided, or soft. Unturned, from its centre. */
  keepOut?: Rect;
  /** What it covers, if not its whole box. Unturned, from its centre. */
  parts?: Rect[];
  /** The mean of its signal pins, from its centre. */
  pinCentre?: Point;
}

/** Net n has the pins `first[n]` up to `first[n + 1]`. Offsets are from the centre of the unturned component. */
export interface Nets {
  first: Int32Array;
  component: Int32Array;
  dx: Float64Array;
  dy: Float64Array;
  /** By net, where the input weights any. */
  weights?: Float64Array;
  /** A line for each net, where the input names any. One string is far quicker to pass between threads. */
  names?: string;
}

export interface Row extends Point {
  height: number;
  siteWidth: number;
  sites: number;
  orientation: Orientation;
}

/** Its members must lie inside it. A `fence` keeps all others out, and a `guide` is only a wish. */
export interface Region extends Rect {
  name: string;
  macros: number[];
  cells?: number[];
  type?: 'fence' | 'guide';
  /** Its rectangles, if it has several. Macros are packed into the largest, which is its own box. */
  parts?: Rect[];
}

export interface MixedDesign {
  name: string;
  components: Component[];
  nets: Nets;
  /** From the bottom up. */
  rows: Row[];
  /** The region to fill is `core` without its `notches`. */
  core: Rect;
  notches: Rect[];
  /** Where the input gives one. */
  die?: { box: Rect; notches: Rect[] };
  /** One that belongs to a component does not keep that one out. */
  blockages: (Rect & { owner?: string })[];
  regions: Region[];
  /** Macros that are packed as one matrix. */
  clusters: { name: string; macros: number[] }[];
  /** The unit of length in metres, where the input tells it. */
  unit?: number;
  /** The corners of macros lie on multiples of this. */
  grid?: number;
  /** How far a component may move from where the input has it. */
  reach?: number;
}

export function isMovable(component: Component, kind: Component['kind']): boolean {
  return component.kind === kind && !component.fixed;
}

export function movable({ components }: MixedDesign, kind: Component['kind']): number[] {
  return [...components.keys()].filter((index) => isMovable(components[index], kind));
}

/** A macro proper: no pad, and no standard cell of several rows. */
export function isBlock({ kind, role }: Component): boolean {
  return kind === 'macro' && role === undefined;
}

/** A standard cell, of one row or several. */
export function standsOnRows({ kind, role, fixed }: Component): boolean {
  return role === 'standard' || role === 'filler' || (kind === 'cell' && !fixed);
}

export function placedAt({ name, w, h }: Component, { x, y }: Point, orientation: Orientation): PlacedBlock {
  return isQuarterTurn(orientation)
    ? { name, x, y, w: h, h: w, orientation }
    : { name, x, y, w, h, orientation };
}

/** Where the input has it. */
export function asGiven(component: Component): PlacedBlock | undefined {
  return component.at && placedAt(component, component.at, component.orientation);
}

/** `blocks` are in the design's order, and may leave some out. A pad has none. */
export function byComponent({ components }: MixedDesign, blocks: PlacedBlock[]): (PlacedBlock | undefined)[] {
  const isWhole = blocks.length === components.filter(({ kind }) => kind !== 'pad').length;
  let next = 0;
  return components.map(({ kind, name }) =>
    kind !== 'pad' && (isWhole || blocks.at(next)?.name === name) ? blocks[next++] : undefined,
  );
}

/** Where a rectangle that is given from a component's centre lies. */
export function partOf(box: Rect, part: Rect, orientation: Orientation): Rect {
  const { x, y } = turnOffset({ dx: part.x + part.w / 2, dy: part.y + part.h / 2 }, orientation);
  const [w, h] = isQuarterTurn(orientation) ? [part.h, part.w] : [part.w, part.h];
  return { x: box.x + x + (box.w - w) / 2, y: box.y + y + (box.h - h) / 2, w, h };
}

/** Along the chip's axes. */
export function haloOf({ halo }: Component, turned: boolean): Point {
  return halo && turned && !halo.fromOption ? { x: halo.y, y: halo.x } : (halo ?? { x: 0, y: 0 });
}

export function withHalo(box: Rect, component: Component, orientation: Orientation): Rect {
  if (!component.halo) return box;
  const { x, y } = haloOf(component, isQuarterTurn(orientation));
  return { x: box.x - x, y: box.y - y, w: box.w + 2 * x, h: box.h + 2 * y };
}

export function rowBox({ x, y, height, siteWidth, sites }: Row): Rect {
  return { x, y, w: siteWidth * sites, h: height };
}

export class NetBuilder {
  private readonly first = [0];
  private readonly component: number[] = [];
  private readonly dx: number[] = [];
  private readonly dy: number[] = [];
  private readonly weights: number[] = [];
  private readonly names: string[] = [];

  pin(component: number, dx: number, dy: number): void {
    this.component.push(component);
    this.dx.push(dx);
    this.dy.push(dy);
  }

  /** Ends a net, if it has any pin. */
  close(weight = 1, name = ''): void {
    if (this.component.length === this.first[this.first.length - 1]) return;
    this.first.push(this.component.length);
    this.weights.push(weight);
    this.names.push(name);
  }

  build(): Nets {
    this.close();
    const { first, component, dx, dy, weights, names } = this;
    return {
      first: Int32Array.from(first),
      component: Int32Array.from(component),
      dx: Float64Array.from(dx),
      dy: Float64Array.from(dy),
      ...(weights.some((weight) => weight !== 1) && { weights: Float64Array.from(weights) }),
      ...(names.some(Boolean) && { names: names.join('\n') }),
    };
  }
}
