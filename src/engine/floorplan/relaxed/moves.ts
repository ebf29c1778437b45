import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import { clamp } from '../../numeric';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import { LikeSized } from '../like-sized';
import type { BoxIndex } from './box-index';

export const NO_BLOCK = -1;

type Operation = 'shift' | 'jump' | 'swap' | 'exchange' | 'abut' | 'rotate' | 'resize';

/** Share of the moves that each operation gets. The rest, and any that cannot be made, are shifts. */
const SHARE = { swap: 0.3, exchange: 0.1, abut: 0.05, jump: 0.03, rotate: 0.05, resize: 0.2 };
const SWAP_CANDIDATES = 3;

/** Moves that act on coordinates directly. Each changes one or two blocks, and keeps them in the region. */
export class FreeMoves {
  operation: Operation = 'shift';
  block = 0;
  other = NO_BLOCK;
  /** Longest shift. */
  reach: number;

  private readonly likeSized: LikeSized;
  /** Positions are whole numbers when all sizes are. */
  private readonly whole: boolean;

  constructor(
    protected readonly instance: Instance,
    protected readonly region: Size,
    protected readonly layout: Layout,
    private readonly index: BoxIndex,
  ) {
    this.likeSized = new LikeSized(instance);
    this.whole = instance.grid > 0;
    this.reach = instance.meanSide;
  }

  apply(block: number, random: Random): void {
    this.block = block;
    this.other = NO_BLOCK;
    let kind = random.next();
    if ((kind -= SHARE.swap) < 0) this.swap(random);
    else if ((kind -= SHARE.exchange) < 0) this.exchange(random);
    else if ((kind -= SHARE.abut) < 0) this.abut(random);
    else if ((kind -= SHARE.jump) < 0) this.jump(random);
    else if ((kind -= SHARE.rotate) < 0) this.rotate(random);
    else if (kind < SHARE.resize && this.instance.shapes.isSoft[block]) this.resize(random);
    else this.shift(random);
  }

  describe(): Move {
    const { operation, block, other } = this;
    return { operation, items: other === NO_BLOCK ? [block] : [block, other] };
  }

  /** Brings a layout from elsewhere into the region. */
  admitAll(): void {
    for (const block of this.instance.movable) this.put(block, this.layout.x[block], this.layout.y[block]);
  }

  /** Whether the moving block may change places with this one. */
  protected mayTrade(other: number): boolean {
    return other !== this.block && !this.instance.isFixed[other];
  }

  /** Puts a block at the nearest allowed position. */
  protected put(block: number, wantX: number, wantY: number): void {
    const { x, y, w, h } = this.layout;
    x[block] = clamp(this.whole ? Math.floor(wantX + 0.5) : wantX, 0, this.region.width - w[block]);
    y[block] = clamp(this.whole ? Math.floor(wantY + 0.5) : wantY, 0, this.region.height - h[block]);
  }

  private shift(random: Random): void {
    const { block, layout } = this;
    const draw = random.between(-1, 1);
    const distance = draw * Math.abs(draw) * this.reach + (this.whole ? Math.sign(draw) * 0.5 : 0);
    this.operation = 'shift';
    if (random.chance(0.5)) this.put(block, layout.x[block] + distance, layout.y[block]);
    else this.put(block, layout.x[block], layout.y[block] + distance);
  }

  private jump(random: Random): void {
    const { block, layout } = this;
    const far = 3 * this.instance.meanSide;
    this.operation = 'jump';
    this.put(block, layout.x[block] + random.between(-far, far), layout.y[block] + random.between(-far, far));
  }

  private rotate(random: Random): void {
    const { block } = this;
    const { x, y, w, h } = this.layout;
    const width = w[block];
    const height = h[block];
    this.operation = 'rotate';
    this.instance.shapes.turn(this.layout, block);
    this.align(block, x[block], y[block], width, height, random);
  }

  private resize(random: Random): void {
    const { block, layout } = this;
    const width = layout.w[block];
    const height = layout.h[block];
    const factor = 1 + Math.min(1, this.reach / this.instance.meanSide) * random.next() * random.next();
    this.operation = 'resize';
    this.instance.shapes.assign(
      layout,
      block,
      layout.turned[block],
      random.chance(0.5) ? width * factor : width / factor,
    );
    this.align(block, layout.x[block], layout.y[block], width, height, random);
  }

  /** Trades places with the nearest of a few like-sized blocks, each taking the shape of the other's hole. */
  private swap(random: Random): void {
    const { block } = this;
    const { x, y, w, h } = this.layout;
    let other = block;
    let nearest = Infinity;
    for (let attempt = 0; attempt < SWAP_CANDIDATES; attempt++) {
      const candidate = this.likeSized.pick(block, random);
      const distance = Math.abs(x[candidate] - x[block]) + Math.abs(y[candidate] - y[block]);
      if (distance < nearest) {
        nearest = distance;
        other = candidate;
      }
    }
    if (!this.mayTrade(other)) return this.shift(random);
    const left = x[block];
    const bottom = y[block];
    const width = w[block];
    const height = h[block];
    this.operation = 'swap';
    this.other = other;
    this.fillHole(block, x[other], y[other], w[other], h[other], random);
    this.fillHole(other, left, bottom, width, height, random);
  }

  /** Reverses the order of two neighbours within the span they share. */
  private exchange(random: Random): void {
    const { block } = this;
    const { x, y, w, h } = this.layout;
    const other = this.neighbour(random);
    if (!this.mayTrade(other)) return this.shift(random);
    this.operation = 'exchange';
    this.other = other;
    if (this.sideBySide(other)) {
      const mirror = Math.min(x[block], x[other]) + Math.max(x[block] + w[block], x[other] + w[other]);
      this.put(block, mirror - x[block] - w[block], y[block]);
      this.put(other, mirror - x[other] - w[other], y[other]);
    } else {
      const mirror = Math.min(y[block], y[other]) + Math.max(y[block] + h[block], y[other] + h[other]);
      this.put(block, x[block], mirror - y[block] - h[block]);
      this.put(other, x[other], mirror - y[other] - h[other]);
    }
  }

  /** Moves to touch a neighbour exactly, which random shifts would hardly ever do. */
  private abut(random: Random): void {
    const { block } = this;
    const { x, y, w, h } = this.layout;
    const other = this.neighbour(random);
    if (other === block) return this.shift(random);
    this.operation = 'abut';
    if (this.sideBySide(other)) {
      const onLeft = 2 * x[block] + w[block] < 2 * x[other] + w[other];
      this.put(block, onLeft ? x[other] - w[block] : x[other] + w[other], y[block]);
    } else {
      const below = 2 * y[block] + h[block] < 2 * y[other] + h[other];
      this.put(block, x[block], below ? y[other] - h[block] : y[other] + h[other]);
    }
  }

  /** A block that touches or nearly touches the moving one; that one itself if there is none. */
  private neighbour(random: Random): number {
    const { index, block } = this;
    const count = index.query(this.layout, block);
    const pick = index.found[random.below(count - 1)];
    return pick === block ? index.found[count - 1] : pick;
  }

  /** Whether the two are further apart (or less deep in each other) in x than in y. */
  private sideBySide(other: number): boolean {
    const { block } = this;
    const { x, y, w, h } = this.layout;
    const gapX = Math.max(x[block] - x[other] - w[other], x[other] - x[block] - w[block]);
    const gapY = Math.max(y[block] - y[other] - h[other], y[other] - y[block] - h[block]);
    return gapX > gapY;
  }

  private fillHole(block: number, x: number, y: number, width: number, height: number, random: Random): void {
    const { layout } = this;
    const { shapes } = this.instance;
    if (layout.w[block] > layout.h[block] !== width > height) shapes.turn(layout, block);
    if (shapes.isSoft[block]) {
      shapes.assign(
        layout,
        block,
        layout.turned[block],
        random.chance(0.5) ? width : shapes.widthAt(block, height),
      );
    }
    this.align(block, x, y, width, height, random);
  }

  /** Lines the block up with a rectangle: in each axis at random with its start, its middle or its end. */
  private align(block: number, x: number, y: number, width: number, height: number, random: Random): void {
    const { w, h } = this.layout;
    this.put(
      block,
      x + 0.5 * random.below(3) * (width - w[block]),
      y + 0.5 * random.below(3) * (height - h[block]),
    );
  }
}
