import type { Size } from '../../geometry';
import { clamp } from '../../numeric';
import type { Random } from '../../random';
import type { Layout } from '../layout';
import type { BoxIndex } from '../relaxed/box-index';
import { FreeMoves, NO_BLOCK } from '../relaxed/moves';
import { AXES, lengthsOf, otherAxis, sideOf, startsOf } from './axes';
import type { ConstrainedInstance } from './constrained-instance';
import type { Frame, Symmetry } from './symmetry';

/** Share of a paired block's moves in which the two change sides. */
const FLIP_SHARE = 0.1;

/** Moves that keep every block on its edges and in its region. */
export class TiedMoves extends FreeMoves {
  constructor(
    protected override readonly instance: ConstrainedInstance,
    region: Size,
    layout: Layout,
    index: BoxIndex,
  ) {
    super(instance, region, layout, index);
  }

  protected override put(block: number, wantX: number, wantY: number): void {
    super.put(block, wantX, wantY);
    if (!this.instance.isTied[block]) return;
    for (const axis of AXES) {
      const [ties, far] = [this.instance.ties[axis], sideOf(this.region, axis)];
      const [starts, length] = [startsOf(this.layout, axis), lengthsOf(this.layout, axis)[block]];
      const start = clamp(starts[block], ties.least(block, length, far), ties.most(block, length, far));
      starts[block] = clamp(start, 0, far - length);
    }
  }
}

/** A move of one block of a pair moves its mirror image too. Each group's line stays where `admitAll` finds it. */
export class MirroredMoves extends TiedMoves {
  private readonly lines = new Map<Symmetry, { frame: Frame; line: number }>();

  override apply(block: number, random: Random): void {
    const { partner, groupOf } = this.instance;
    if (partner[block] !== block && random.chance(FLIP_SHARE)) this.flip(block);
    else super.apply(block, random);
    if (!groupOf[block]) return;
    this.mirror(block);
    if (partner[block] !== block && !this.instance.isFixed[partner[block]]) this.other = partner[block];
  }

  override admitAll(): void {
    super.admitAll();
    const { layout, instance, region } = this;
    const far = [region.width, region.height];
    for (const group of instance.groups) {
      for (const [a, b] of group.members) group.shapePair(layout, a, b);
      const frame = group.frameAcross(
        layout,
        group.misfit(layout, 1, far) < group.misfit(layout, 0, far) ? 1 : 0,
      );
      this.lines.set(group, { frame, line: group.lineFor(layout, frame, far[frame.across]) });
      for (const [, b] of group.members) if (!instance.isFixed[b]) this.mirror(b);
    }
  }

  protected override mayTrade(other: number): boolean {
    const { groupOf } = this.instance;
    return super.mayTrade(other) && !groupOf[this.block] && !groupOf[other];
  }

  /** Sends a block to where its mirror image is. */
  private flip(block: number): void {
    const image = this.instance.partner[block];
    [this.operation, this.block, this.other] = ['swap', block, NO_BLOCK];
    this.put(block, this.layout.x[image], this.layout.y[image]);
  }

  /** Brings a movable block and its partner to the nearest symmetric places. */
  private mirror(block: number): void {
    const { layout, instance, region } = this;
    const [group, other] = [instance.groupOf[block], instance.partner[block]];
    const held = group && this.lines.get(group);
    if (!held) return;
    const { frame, line } = held;
    const { across } = frame;
    const along = otherAxis(across);
    if (block === other) group.shapeSelf(layout, block, frame);
    else group.shapePair(layout, block, other);
    const [starts, levels] = [startsOf(layout, across), startsOf(layout, along)];
    const [length, height] = [lengthsOf(layout, across)[block], lengthsOf(layout, along)[block]];
    const [ties, far, top] = [instance.ties[along], sideOf(region, across), sideOf(region, along)];
    const least = Math.max(ties.least(block, height, top), ties.least(other, height, top));
    const most = Math.min(ties.most(block, height, top), ties.most(other, height, top));
    const start = group.startFor(layout, block, other, across, line, far, starts[block]);
    // The region comes first: a member that cannot be both inside it and symmetric is a breach.
    levels[block] = clamp(clamp(levels[block], least, most), 0, top - height);
    starts[block] = clamp(start, 0, far - length);
    if (instance.isFixed[other] || other === block) return;
    levels[other] = levels[block];
    starts[other] = clamp(2 * line - start - length, 0, far - length);
  }
}
