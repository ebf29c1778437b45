import type { Size } from '../../geometry';
import type { Design, Range, Rules } from '../design';
import type { Layout } from '../layout';
import { roomFor, Shapes } from '../shapes';

/** Keeps a quotient that is whole but for rounding from going up by one. */
const HAIR = 1e-13;
/** Widths tried at the narrow end. Only an all but fixed aspect needs more than two. */
const MOST_TRIED = 10_000;

const roundUp = (length: number) => Math.ceil(length * (1 - HAIR));

export function shapesFor(design: Design, rules: Rules): Shapes {
  return new (design.integer ? WholeShapes : Shapes)(design, rules);
}

/** Soft blocks with whole sides. At each width, a block has the least height that covers its area within its aspects. */
export class WholeShapes extends Shapes {
  private readonly minAspect: Float64Array;

  constructor(design: Design, rules: Rules) {
    super(design, rules);
    this.minAspect = new Float64Array(this.minWidth.length);
    design.blocks.forEach((block, index) => {
      if (!block.soft) return;
      const { minAspect, maxAspect } = block.soft;
      const room = roomFor(block, rules);
      if (this.allows(index, 0)) this.narrow(2 * index, { min: minAspect, max: maxAspect }, room);
      if (this.allows(index, 1)) this.narrow(2 * index + 1, { min: 1 / maxAspect, max: 1 / minAspect }, room);
    });
  }

  override widthAt(block: number, height: number): number {
    return roundUp(this.area[block] / height);
  }

  override heightAt(shape: number, width: number): number {
    return roundUp(Math.max(this.area[shape >> 1] / width, this.minAspect[shape] * width));
  }

  override assign(layout: Layout, block: number, wantTurned: number, wantWidth: number): void {
    super.assign(layout, block, wantTurned, Math.round(wantWidth));
  }

  /** Keeps the first unbroken run of whole widths that have an allowed height. */
  private narrow(shape: number, aspect: Range, room: Size): void {
    this.minAspect[shape] = aspect.min;
    const isAllowed = (width: number) =>
      width <= room.width &&
      this.heightAt(shape, width) <= Math.min(room.height, aspect.max * width * (1 + HAIR));
    const first = Math.max(1, Math.floor(this.minWidth[shape]));
    let narrowest = first;
    while (!isAllowed(narrowest) && narrowest < first + MOST_TRIED) narrowest++;
    const last = Math.min(roundUp(this.maxWidth[shape]), Math.floor(room.width));
    // From this width on, the aspects span a whole unit of height.
    const unbroken = Math.min(1 / (aspect.max - aspect.min), narrowest + MOST_TRIED);
    let widest = narrowest;
    while (widest < last && widest < unbroken && isAllowed(widest + 1)) widest++;
    if (widest * (aspect.max - aspect.min) >= 1) widest = Math.max(widest, last);
    while (widest > narrowest && !isAllowed(widest)) widest--;

    const found = isAllowed(narrowest);
    this.minWidth[shape] = found ? narrowest : Infinity;
    this.maxWidth[shape] = found ? widest : 0;
    this.maxHeight[shape] = this.heightAt(shape, narrowest);
  }
}
