import type { Size } from '../../geometry';
import { clamp, indices } from '../../numeric';
import type { Design, Rules } from '../design';
import { Instance } from '../instance';
import { Layout } from '../layout';
import { AXES, lengthsOf, spanOf } from './axes';
import { aspectMiss, stretch } from './stretch';
import { Symmetry } from './symmetry';
import { Ties } from './ties';
import { shapesFor } from './whole-shapes';

/** A constrained plan may be at its best lying or standing. */
const STRIP_WIDTHS = { min: 0.7, max: 1.4 };
/** Wires may shape the plan freely where the outline's aspect is this far inside the range. */
const ASPECT_MARGIN = 1.25;

/** An instance with edges, regions, symmetry, whole shapes, a limit or a range of aspects. */
export class ConstrainedInstance extends Instance {
  readonly ties: Ties[];
  readonly groups: Symmetry[];
  /** Per block, its group if it has one, and its mirror image there or else itself. */
  readonly groupOf: (Symmetry | undefined)[];
  readonly partner: Int32Array;
  /** Per block, whether it is fixed or has an edge or a region. */
  readonly isTied: Uint8Array;
  /** Whether packing alone does not put every block where it may be. */
  readonly holdsBlocks: boolean;

  /** The narrowest box that has room for every block. */
  readonly leastWidth: number;

  private readonly copy: Layout;

  constructor(design: Design, rules: Rules, padFrame?: Size) {
    super(design, rules, padFrame, shapesFor(design, rules));
    const { blocks, symmetry = [], integer } = design;
    const { outline, limit, aspectRange } = rules;
    this.ties = AXES.map((axis) => new Ties(design, rules, axis));
    const hasTies = this.ties.some(({ tied }) => tied.length > 0);
    this.holdsBlocks = hasTies || symmetry.length > 0;
    this.isTied = Uint8Array.from(
      blocks,
      ({ fixed, edges, region }) => +!!(fixed || edges?.length || region),
    );
    if (integer) this.grid = 1;
    else if (this.grid > 0 && this.holdsBlocks) this.grid = this.ties.every(hasWholeStops) ? 1 : 0;

    this.groups = symmetry
      .map((group) => new Symmetry(this, this.ties, group))
      .filter(({ members }) => members.length > 0);
    this.groupOf = blocks.map(() => undefined);
    this.partner = Int32Array.from(indices(this.count));
    for (const group of this.groups) {
      for (const [a, b] of group.members) {
        this.groupOf[a] = this.groupOf[b] = group;
        [this.partner[a], this.partner[b]] = [b, a];
      }
    }

    const [width, height] = AXES.map((axis) => this.extentOfTies(axis));
    this.fixedExtent = { width, height };
    this.leastWidth = [...this.movable].reduce(
      (most, block) => Math.max(most, this.shapes.narrowest(block)),
      width,
    );
    const { min = 0, max = Infinity } = aspectRange ?? {};
    const allowed = (factor: number) => clamp(factor, 1 / Math.sqrt(max), 1 / Math.sqrt(min));
    this.stripWidths = { min: allowed(STRIP_WIDTHS.min), max: allowed(STRIP_WIDTHS.max) };
    const offGrid = integer && blocks.some(({ fixed, placement }) => fixed && !isWhole(placement));
    this.mayBreach = this.holdsBlocks || aspectRange !== undefined || offGrid === true;
    const aspect = outline && outline.height / outline.width;
    this.needsBox = aspect
      ? aspect < min * ASPECT_MARGIN || aspect > max / ASPECT_MARGIN
      : hasTies || (limit ?? aspectRange) !== undefined;
    this.copy = Layout.empty(this.count);
  }

  override breach(layout: Layout): number {
    if (!this.mayBreach) return 0;
    const { ties, epsilon, rules, design } = this;
    let missed = ties[0].missed(layout, epsilon) + ties[1].missed(layout, epsilon);
    for (const group of this.groups) {
      const upright = group.missed(layout, 0);
      if (upright > 0) missed += Math.min(upright, group.missed(layout, 1));
    }
    if (rules.aspectRange) {
      const [[left, right], [bottom, top]] = [spanOf(layout, 0), spanOf(layout, 1)];
      missed += aspectMiss(right - left, top - bottom, rules.aspectRange, epsilon);
    }
    if (design.integer)
      for (const block of this.movable) missed += (layout.x[block] % 1) + (layout.y[block] % 1);
    return missed / Math.sqrt(this.area);
  }

  override stretched(layout: Layout): Layout {
    if (!this.rules.aspectRange) return layout;
    this.copy.copyFrom(layout);
    this.stretch(this.copy);
    return this.copy;
  }

  stretch(layout: Layout): void {
    const { aspectRange } = this.rules;
    if (aspectRange) stretch(layout, aspectRange, this);
  }

  override allowedBox(box: Size): Size {
    const { fixedExtent, ties, rules } = this;
    const { min = 0, max = Infinity } = rules.aspectRange ?? {};
    const area = box.width * box.height;
    let width = clamp(box.width, Math.sqrt(area / max), Math.sqrt(area / min));
    if (rules.limit) width = rules.limit.width ?? area / (rules.limit.height ?? 1);
    width = Math.min(Math.max(width, area / ties[1].bound), area / fixedExtent.height, ties[0].bound);
    width = Math.max(this.onGrid(width), this.leastWidth);
    const height = Math.max(
      this.onGrid(Math.min(area / width, ties[1].bound, width * max)),
      fixedExtent.height,
    );
    return { width: Math.max(Math.min(width, this.onGrid(height / min)), this.leastWidth), height };
  }

  override within({ width, height }: Size): Instance {
    const round = (length: number) => (this.grid > 0 ? Math.floor(length + this.epsilon) : length);
    const outline = { width: round(width), height: round(height) };
    const rules = { ...this.rules, outline, limit: undefined, aspectRange: undefined };
    return new ConstrainedInstance(this.design, rules, this.outline ?? outline);
  }

  private onGrid(length: number): number {
    return this.grid > 0 ? Math.floor((length + this.epsilon) / this.grid) * this.grid : length;
  }

  /** How far the chip must reach to hold the blocks that cannot come nearer to the origin. */
  private extentOfTies(axis: 0 | 1): number {
    const ties = this.ties[axis];
    const lengths = lengthsOf(this.initialLayout(), axis);
    const reach = (block: number) => {
      const least = ties.least(block, lengths[block], 0);
      return least > 0 || this.isFixed[block] ? least + lengths[block] : 0;
    };
    return indices(this.count).reduce((most, block) => Math.max(most, reach(block)), 0);
  }
}

function hasWholeStops({ low, high, enders, end = 0 }: Ties): boolean {
  const stops = [...low, ...high.filter(Number.isFinite), enders.length > 0 ? end : 0];
  return stops.every(Number.isInteger);
}

function isWhole({ x, y, w, h } = { x: 0, y: 0, w: 0, h: 0 }): boolean {
  return [x, y, w, h].every(Number.isInteger);
}

export function constrained(instance: Instance): ConstrainedInstance {
  if (instance instanceof ConstrainedInstance) return instance;
  throw new Error('The toolkit works only on its own instances.');
}
