import type { Size } from '../geometry';
import { clamp } from '../numeric';
import { blockArea, type Block, type Design, type Rules } from './design';
import type { Layout } from './layout';

/** Aspect limits that are each other's inverse to within this factor gain nothing from turning. */
const SYMMETRY_SLACK = 1.02;
const ROUNDING = 1 + 1e-12;

/**
 * The shapes each block may take: one interval of widths upright and one turned, at index
 * 2·block + turned. A hard block's interval is a point. Shapes that cannot fit their room are left out.
 */
export class Shapes {
  readonly area: Float64Array;
  readonly isSoft: Uint8Array;
  readonly minWidth: Float64Array;
  readonly maxWidth: Float64Array;
  /** Height at `minWidth`, stored so that a hard block's is exact. */
  readonly maxHeight: Float64Array;

  constructor(design: Design, rules: Rules) {
    const { blocks } = design;
    this.area = Float64Array.from(blocks, blockArea);
    this.isSoft = Uint8Array.from(blocks, ({ soft }) => (soft && soft.minAspect < soft.maxAspect ? 1 : 0));
    this.minWidth = new Float64Array(2 * blocks.length).fill(Infinity);
    this.maxWidth = new Float64Array(2 * blocks.length);
    this.maxHeight = new Float64Array(2 * blocks.length);

    blocks.forEach((block, index) => {
      const { width, height } = roomFor(block, rules);
      this.allow(index, 0, block, width, height);
      const needless = this.allows(index, 0) && !gainsFromTurning(block);
      if (block.rotatable && rules.rotation && !needless) this.allow(index, 1, block, width, height);
    });
  }

  allows(block: number, turned: number): boolean {
    return this.maxWidth[2 * block + turned] > 0;
  }

  narrowest(block: number): number {
    return Math.min(this.minWidth[2 * block], this.minWidth[2 * block + 1]);
  }

  canTurn(block: number): boolean {
    return this.allows(block, 0) && this.allows(block, 1);
  }

  /** The least width at which a soft block is no higher than `height`, whatever its aspect. */
  widthAt(block: number, height: number): number {
    return this.area[block] / height;
  }

  /** The height of a soft block's shape at an allowed width. */
  heightAt(shape: number, width: number): number {
    return this.area[shape >> 1] / width;
  }

  /** Gives the block the allowed shape nearest to the one asked for. */
  assign(layout: Layout, block: number, wantTurned: number, wantWidth: number): void {
    const turned = this.allows(block, wantTurned) ? wantTurned : 1 - wantTurned;
    const shape = 2 * block + turned;
    const width = clamp(wantWidth, this.minWidth[shape], this.maxWidth[shape]);
    layout.w[block] = width;
    layout.h[block] = this.isSoft[block] ? this.heightAt(shape, width) : this.maxHeight[shape];
    layout.turned[block] = turned;
  }

  turn(layout: Layout, block: number): void {
    const { turned } = layout;
    this.assign(layout, block, this.canTurn(block) ? 1 - turned[block] : turned[block], layout.h[block]);
  }

  private allow(
    index: number,
    turned: number,
    block: Block,
    outlineWidth: number,
    outlineHeight: number,
  ): void {
    const area = this.area[index];
    let [narrowest, tallest] = turned ? [block.height, block.width] : [block.width, block.height];
    let widest = narrowest;
    if (block.soft && this.isSoft[index]) {
      const { minAspect, maxAspect } = block.soft;
      const [low, high] = turned ? [1 / maxAspect, 1 / minAspect] : [minAspect, maxAspect];
      narrowest = Math.max(Math.sqrt(area / high), area / outlineHeight);
      widest = Math.min(Math.sqrt(area / low), outlineWidth);
      tallest = area / narrowest;
    }
    const fits =
      narrowest <= Math.min(widest, outlineWidth) * ROUNDING && tallest <= outlineHeight * ROUNDING;
    if (!fits) return;
    const shape = 2 * index + turned;
    this.minWidth[shape] = narrowest;
    this.maxWidth[shape] = Math.max(narrowest, widest);
    this.maxHeight[shape] = tallest;
  }
}

/** The sides that the rules leave to a plan. */
export function boundsFor({ outline, limit }: Rules): Size {
  return { width: Infinity, height: Infinity, ...(outline ?? limit) };
}

/** The sides that they, and its region, leave to a block. */
export function roomFor({ region }: Block, rules: Rules): Size {
  const { width, height } = boundsFor(rules);
  if (!region) return { width, height };
  const { x, y, w, h } = region;
  return {
    width: Math.max(0, Math.min(width, x + w) - Math.max(0, x)),
    height: Math.max(0, Math.min(height, y + h) - Math.max(0, y)),
  };
}

function gainsFromTurning({ soft, width, height }: Block): boolean {
  if (!soft) return width !== height;
  const product = soft.minAspect * soft.maxAspect;
  return product > SYMMETRY_SLACK || product < 1 / SYMMETRY_SLACK;
}
