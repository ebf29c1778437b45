import type { Random } from '../../random';
import type { Layout } from '../layout';
import { BStarTree, NONE } from '../tree/b-star-tree';
import { lengthsOf, meet, otherAxis, startsOf } from './axes';
import type { ConstrainedInstance } from './constrained-instance';
import type { Frame, Symmetry } from './symmetry';

/**
 * A symmetry group as one rigid piece (Lin and Lin, DAC 2007). A B*-tree packs one half against the line, and the
 * other is its mirror image. A block on the line stays there wherever its node is.
 *
 *          +---:---+
 *      +---+ self  +---+
 *      | b'| a': a | b |
 *      +---+---:---+---+
 */
export class Island {
  readonly blocks: number[];

  private readonly tree: BStarTree;
  private frame: Frame;
  private readonly accepted: { tree: Int32Array; frame: Frame; layout: Layout };

  /** The members' shapes, and their places from the island's lower left corner, are kept in `layout`. */
  constructor(
    private readonly instance: ConstrainedInstance,
    private readonly group: Symmetry,
    private readonly layout: Layout,
  ) {
    this.blocks = [...new Set(group.members.flat())];
    this.tree = BStarTree.complete(group.members.length);
    this.frame = group.frames[0];
    this.pack();
    this.accepted = { tree: this.tree.data.slice(), frame: this.frame, layout: layout.clone() };
  }

  change(random: Random): void {
    const { tree, layout } = this;
    const { members, frames } = this.group;
    const { shapes } = this.instance;
    const member = random.below(members.length);
    const other = (member + 1 + random.below(members.length - 1)) % members.length;
    const [block] = members[member];
    const kind = random.next() * (other === member ? 0.5 : 1);
    if (kind < 0.2) {
      this.frame = frames[random.below(frames.length)];
      if (kind < 0.15) for (const [first] of members) shapes.turn(layout, first);
    } else if (kind < 0.4 && shapes.isSoft[block]) {
      shapes.assign(layout, block, layout.turned[block], layout.w[block] * 2 ** (random.between(-1, 1) ** 3));
    } else if (kind < 0.5) shapes.turn(layout, block);
    else if (kind < 0.85) tree.move(member, other, random);
    else tree.swap(member, other);
    this.pack();
  }

  keep(): void {
    this.accepted.tree.set(this.tree.data);
    this.accepted.frame = this.frame;
    for (const block of this.blocks) this.accepted.layout.copyBlockFrom(this.layout, block);
  }

  revert(): void {
    this.tree.data.set(this.accepted.tree);
    this.frame = this.accepted.frame;
    for (const block of this.blocks) this.layout.copyBlockFrom(this.accepted.layout, block);
  }

  private pack(): void {
    const { tree, layout, group, frame } = this;
    const [starts, lengths] = [startsOf(layout, frame.across), lengthsOf(layout, frame.across)];
    const [levels, heights] = [
      startsOf(layout, otherAxis(frame.across)),
      lengthsOf(layout, otherAxis(frame.across)),
    ];
    const packed: number[] = [];
    const pending: [node: number, start: number][] = [[tree.root, (frame.parity ?? 0) / 2]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, start] = next;
      const [a, b] = group.members[tree.blockAt[node]];
      if (a === b) group.shapeSelf(layout, a, frame);
      else group.shapePair(layout, a, b);
      starts[b] = -start - lengths[a];
      starts[a] = a === b ? -lengths[a] / 2 : start;
      const beneath = packed.filter((other) => meet(starts, lengths, a, other, this.instance.epsilon));
      levels[a] = levels[b] = beneath.reduce(
        (top, other) => Math.max(top, levels[other] + heights[other]),
        0,
      );
      packed.push(a);
      if (tree.right[node] !== NONE) pending.push([tree.right[node], start]);
      if (tree.left[node] !== NONE) pending.push([tree.left[node], starts[a] + lengths[a]]);
    }
    const least = this.blocks.reduce((most, block) => Math.min(most, starts[block]), 0);
    for (const block of this.blocks) starts[block] -= least;
  }
}
