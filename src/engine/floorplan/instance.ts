import type { Size } from '../geometry';
import { indices, sum } from '../numeric';
import type { Design, Rules } from './design';
import { Layout } from './layout';
import { buildNetTable, type NetTable } from './net-table';
import { boundsFor, Shapes } from './shapes';

/** A design and its rules in the form that the solvers read. It must have no `findObstacles`. */
export class Instance {
  readonly count: number;
  readonly area: number;
  /** Side of a square block of average area. */
  readonly meanSide: number;
  /** Lengths closer than this are equal: far above rounding error, far below the checker's tolerance. */
  readonly epsilon: number;
  readonly outline: Size | undefined;
  /** The outline, or a limit on one side, or Infinity. */
  readonly bounds: Size;
  readonly nets: NetTable;
  readonly movable: Int32Array;
  readonly fixed: Int32Array;
  readonly isFixed: Uint8Array;
  /** The smallest box from the origin that holds the pre-placed blocks. */
  fixedExtent: Size;
  /** The largest length that divides every size, or 0 unless all of them are fixed integers. */
  grid: number;
  /** The strips worth trying without an outline, relative to a square: plans stay within about 2:1. */
  stripWidths = { min: 0.7, max: 1 };
  /** Whether a plan may break a rule that its width and height do not show. */
  mayBreach = false;
  /** Whether the rules need the plan's shape chosen before its wires are shortened. */
  needsBox = false;
  /** A side with a limit counts in full, so that the least area has the least other side. */
  private readonly charged: Size;

  constructor(
    readonly design: Design,
    readonly rules: Rules,
    /** What scaled pads are stretched to. */
    padFrame = rules.outline,
    readonly shapes = new Shapes(design, rules),
  ) {
    const { blocks } = design;
    this.count = blocks.length;
    this.area = sum(this.shapes.area);
    this.meanSide = Math.sqrt(this.area / this.count);
    this.epsilon = 1e-12 * Math.sqrt(this.area);
    this.outline = rules.outline;
    this.bounds = boundsFor(rules);
    this.charged = { width: 0, height: 0, ...rules.limit };
    this.nets = buildNetTable(design, { ...rules, outline: padFrame });
    this.isFixed = Uint8Array.from(blocks, (block) => (block.fixed ? 1 : 0));
    this.movable = Int32Array.from(indices(this.count).filter((block) => !blocks[block].fixed));
    this.fixed = Int32Array.from(indices(this.count).filter((block) => blocks[block].fixed));
    const pinned = Layout.of(
      blocks.flatMap(({ fixed, placement }) => (fixed && placement ? [placement] : [])),
    );
    this.fixedExtent = { width: pinned.right(), height: pinned.top() };

    const lengths = blocks.flatMap(({ width, height, fixed, placement }, block) => {
      if (fixed && placement) return [placement.x, placement.y, placement.w, placement.h];
      return this.shapes.isSoft[block] ? [NaN] : [width, height];
    });
    this.grid = lengths.every(Number.isInteger) ? lengths.reduce(greatestCommonDivisor) : 0;
  }

  /** Every block in an allowed shape. With `asGiven`, blocks keep the input's place and shape if they can. */
  initialLayout(asGiven = false): Layout {
    const layout = Layout.empty(this.count);
    this.design.blocks.forEach(({ fixed, placement, width }, block) => {
      if (placement && (fixed || asGiven)) layout.place(block, placement);
      if (!fixed) this.shapes.assign(layout, block, layout.turned[block], layout.w[block] || width);
    });
    return layout;
  }

  /** Every block in the allowed shape nearest to the one that it has in `wanted`, if that is given. */
  shapedLike(wanted: Layout | undefined): Layout {
    const layout = this.initialLayout();
    if (!wanted) return layout;
    for (const block of this.movable)
      this.shapes.assign(layout, block, wanted.turned[block], wanted.w[block]);
    return layout;
  }

  /** How far a box from the origin reaches past the bounds, as a fraction of their sides. */
  excess(width: number, height: number): number {
    const { bounds, epsilon } = this;
    const across = width > bounds.width + epsilon ? width / bounds.width - 1 : 0;
    return across + (height > bounds.height + epsilon ? height / bounds.height - 1 : 0);
  }

  chargedWidth(width: number): number {
    return Math.max(width, this.charged.width);
  }

  chargedHeight(height: number): number {
    return Math.max(height, this.charged.height);
  }

  /** How far a plan is from keeping its further constraints, as a fraction of its side. */
  breach(_layout: Layout): number {
    return 0;
  }

  /** The plan, or a copy that is stretched into the range of aspects. */
  stretched(layout: Layout): Layout {
    return layout;
  }

  /** The nearest box of about this area that the rules allow. */
  allowedBox(box: Size): Size {
    return box;
  }

  /** The same design with `box` as its outline. */
  within(box: Size): Instance {
    return new Instance(this.design, { ...this.rules, outline: box }, this.outline ?? box);
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}
