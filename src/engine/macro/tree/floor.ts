/** What the MP-tree packs, and where. */
import {
  boundsOf,
  isQuarterTurn,
  overlapArea,
  type Orientation,
  type Point,
  type Rect,
} from '../../geometry';
import { clamp, indices, sum } from '../../numeric';
import { haloOf, movable, standsOnRows, type MixedDesign } from '../design';
import { convexCorners, type Corner } from '../outline';
import type { Placement } from '../placement';

export type MacroMethod = 'mp-tree' | 'four-trees';

/** A matrix of slots, each of which holds a macro with its halo. */
export interface Shape {
  w: number;
  h: number;
  columns: number;
  slot: Point;
  turned: boolean;
}

/** A macro or a cluster. */
export interface Unit {
  macros: number[];
  /** The squarest first. */
  shapes: Shape[];
  zone: number;
}

/** Units stay in their zone, which has a bottom and a top contour of its own. */
export interface Zone {
  box: Rect;
  units: number[];
  subtrees: number[];
}

const ROUNDING = 1e-9;

export class Floor {
  readonly units: Unit[];
  readonly zones: Zone[] = [];
  /** By subtree. */
  readonly corners: (Corner & { zone: number })[] = [];
  readonly obstacles: Rect[];
  /** Sizes are multiples of this, so that macros stand on rows and sites. Where there is no cell to care, it is the design's grid, or zero. */
  readonly grid: Point;
  private readonly gridOrigin: Point;
  private readonly design: MixedDesign;

  /** Regions are packed first, so the other zones go round their macros. */
  constructor(placement: Placement, method: MacroMethod) {
    const design = (this.design = placement.design);
    const { core, notches, regions, clusters, components, rows, grid = 0 } = design;
    const row = components.some((each) => !each.fixed && standsOnRows(each)) ? rows.at(0) : undefined;
    this.grid = { x: row?.siteWidth ?? grid, y: row?.height ?? grid };
    this.gridOrigin = row || grid === 0 ? core : { x: 0, y: 0 };
    this.obstacles = placement
      .obstacles((component) => components[component].fixed)
      .filter((box) => overlapArea(box, core) > 0)
      .map((box) => this.snapped(box, 1));
    const groups = clusters.map(({ macros }) => macros.filter((macro) => !components[macro].fixed));
    const clustered = new Set(groups.flat());
    const singles = movable(design, 'macro').flatMap((macro) => (clustered.has(macro) ? [] : [[macro]]));
    const units = [...groups, ...singles].filter((macros) => macros.length > 0);
    this.units = units.map((macros) => ({ macros, shapes: this.shapesOf(macros), zone: -1 }));

    for (const region of regions) {
      const members = new Set(region.macros);
      const box = this.snapped(within(region, core), -1);
      this.addZone(box, convexCorners(box, []), ({ macros }) => macros.some((macro) => members.has(macro)));
    }
    const whole = this.snapped(core, -1);
    const corners = convexCorners(
      whole,
      notches.map((notch) => this.snapped(notch, 1)),
    );
    if (method === 'mp-tree') this.addZone(whole, corners, () => true);
    else this.addQuarters(whole, placement);
  }

  /** The centre of a unit's macros. */
  centreOf({ macros }: Unit, { x, y }: Pick<Placement, 'x' | 'y'>): Point {
    return {
      x: sum(macros.map((macro) => x[macro])) / macros.length,
      y: sum(macros.map((macro) => y[macro])) / macros.length,
    };
  }

  /** Puts a unit's macros into its slots, in rows from the bottom. */
  apply(
    placement: Placement,
    { macros }: Unit,
    { columns, slot, turned }: Shape,
    x: number,
    y: number,
  ): void {
    macros.forEach((macro, at) => {
      const { may, orientation } = this.design.components[macro];
      const upright = may.turn && isQuarterTurn(orientation) ? 'N' : orientation;
      const wanted: Orientation = turned ? 'W' : upright;
      const halo = haloOf(this.design.components[macro], isQuarterTurn(wanted));
      placement.orient(macro, wanted);
      placement.x[macro] =
        x + (at % columns) * slot.x + roundUp(halo.x, this.grid.x) + placement.w[macro] / 2;
      placement.y[macro] =
        y + Math.floor(at / columns) * slot.y + roundUp(halo.y, this.grid.y) + placement.h[macro] / 2;
    });
  }

  private shapesOf(macros: number[]): Shape[] {
    const members = macros.map((macro) => this.design.components[macro]);
    const turns = members.every(({ may }) => may.turn) ? [false, true] : [false];
    const padded = (size: number, halo: number, pitch: number) =>
      roundUp(roundUp(halo, pitch) + size + halo, pitch);
    const shapes = turns.flatMap((turned) => {
      const boxes = members.map((member) => {
        const sideways = turned || (!member.may.turn && isQuarterTurn(member.orientation));
        const [w, h] = sideways ? [member.h, member.w] : [member.w, member.h];
        const halo = haloOf(member, sideways);
        return { x: 0, y: 0, w: padded(w, halo.x, this.grid.x), h: padded(h, halo.y, this.grid.y) };
      });
      const { w, h } = boundsOf(boxes);
      const rowsOf = (columns: number) => Math.ceil(macros.length / columns);
      return indices(macros.length)
        .map((less) => less + 1)
        .filter((columns) => columns === 1 || rowsOf(columns) < rowsOf(columns - 1))
        .map((columns) => ({
          w: w * columns,
          h: h * rowsOf(columns),
          columns,
          slot: { x: w, y: h },
          turned,
        }));
    });
    const { core } = this.design;
    const fitting = shapes.filter(({ w, h }) => w <= core.w && h <= core.h);
    return (fitting.length > 0 ? fitting : shapes).sort((a, b) => a.w + a.h - (b.w + b.h));
  }

  private addZone(box: Rect, corners: Corner[], belongs: (unit: Unit) => boolean): void {
    const zone = this.zones.length;
    const units = indices(this.units.length).filter(
      (unit) => this.units[unit].zone < 0 && belongs(this.units[unit]),
    );
    if (units.length === 0) return;
    for (const unit of units) this.units[unit].zone = zone;
    const usable = corners.length > 0 ? corners : [{ x: box.x, y: box.y, right: false, top: false }];
    this.zones.push({
      box,
      units,
      subtrees: usable.map((corner) => this.corners.push({ ...corner, zone }) - 1),
    });
  }

  /** The paper's baseline: a macro belongs to the quarter that global placement put it in. */
  private addQuarters(whole: Rect, placement: Placement): void {
    const low = this.snapped({ ...whole, w: whole.w / 2, h: whole.h / 2 }, -1);
    for (const corner of convexCorners(whole, [])) {
      const { right, top } = corner;
      const across = right ? { x: low.x + low.w, w: whole.w - low.w } : { x: low.x, w: low.w };
      const up = top ? { y: low.y + low.h, h: whole.h - low.h } : { y: low.y, h: low.h };
      this.addZone({ ...across, ...up }, [corner], (unit) => {
        const { x, y } = this.centreOf(unit, placement);
        return x > low.x + low.w === right && y > low.y + low.h === top;
      });
    }
  }

  /** Onto the grid: outwards with a `sign` of 1, and inwards with -1. */
  private snapped({ x, y, w, h }: Rect, sign: number): Rect {
    const { gridOrigin: from } = this;
    const snap = (value: number, origin: number, pitch: number, way: number) =>
      origin + way * roundUp(way * (value - origin), pitch);
    const [left, bottom] = [snap(x, from.x, this.grid.x, -sign), snap(y, from.y, this.grid.y, -sign)];
    return {
      x: left,
      y: bottom,
      w: snap(x + w, from.x, this.grid.x, sign) - left,
      h: snap(y + h, from.y, this.grid.y, sign) - bottom,
    };
  }
}

export function roundUp(value: number, pitch: number): number {
  return pitch > 0 ? pitch * Math.ceil(value / pitch - ROUNDING) : value;
}

function within(box: Rect, outer: Rect): Rect {
  const [left, right] = [box.x, box.x + box.w].map((x) => clamp(x, outer.x, outer.x + outer.w));
  const [bottom, top] = [box.y, box.y + box.h].map((y) => clamp(y, outer.y, outer.y + outer.h));
  return { x: left, y: bottom, w: right - left, h: top - bottom };
}
