import { clamp } from '../../numeric';
import type { SymmetryGroup } from '../design';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import { AXES, lengthsOf, otherAxis, startsOf, type Axis } from './axes';
import type { Ties } from './ties';

/** A way for a group to lie. */
export interface Frame {
  /** The axis along which its members are mirrored: 0 about an upright line, 1 about a level one. */
  across: Axis;
  /** For whole corners, every block on the line has a length of this parity across it. */
  parity?: number;
}

/** Widths by which a soft block on the line is nudged to change its parity. */
const NUDGES = [0, 1, -1, 2, -2, 3, -3];
const LACK_WEIGHT = 1e6;

/** One symmetry group: its members' shapes, and where its line and its members may lie. */
export class Symmetry {
  /** The pairs, with a fixed block first. A block on the line is a pair with itself. */
  readonly members: [number, number][];
  readonly selves: number[];
  /** Those that keep corners whole, where the design is whole and any does. */
  readonly frames: Frame[];
  readonly isWhole: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly ties: Ties[],
    { pairs, selves }: SymmetryGroup,
  ) {
    const led = pairs.map(([a, b]): [number, number] => (instance.isFixed[b] ? [b, a] : [a, b]));
    this.members = [...led, ...selves.map((block): [number, number] => [block, block])];
    this.selves = selves;
    const layout = instance.initialLayout();
    const parities = selves.length > 0 ? [0, 1] : [undefined];
    const whole = AXES.flatMap((across) => parities.map((parity) => ({ across, parity }))).filter(
      (frame) => instance.grid > 0 && selves.every((block) => this.shapeSelf(layout, block, frame)),
    );
    this.isWhole = whole.length > 0;
    this.frames = this.isWhole ? whole : AXES.map((across) => ({ across }));
  }

  /** Gives both blocks one shape, that of `a` if it can. Returns whether they have one. */
  shapePair(layout: Layout, a: number, b: number): boolean {
    const { shapes, isFixed } = this.instance;
    const follow = (leader: number, block: number) => {
      for (let attempt = 0; attempt < 2 && !isFixed[block]; attempt++) {
        shapes.assign(layout, block, layout.turned[leader] ^ attempt, layout.w[leader]);
        if (this.areAlike(layout, a, b)) return true;
      }
      return false;
    };
    if (this.areAlike(layout, a, b) && layout.turned[a] === layout.turned[b]) return true;
    if (follow(a, b) || follow(b, a)) return true;
    // Their soft ranges may meet only where `b` is not turned.
    if (!isFixed[b]) shapes.assign(layout, b, 0, layout.w[a]);
    return follow(b, a) || this.areAlike(layout, a, b);
  }

  /** Gives a block on the line the frame's parity, and returns whether it has it. */
  shapeSelf(layout: Layout, block: number, { across, parity }: Frame): boolean {
    const { shapes, isFixed } = this.instance;
    const lengths = lengthsOf(layout, across);
    if (parity === undefined || lengths[block] % 2 === parity) return true;
    if (isFixed[block]) return false;
    for (let attempt = 0; attempt < 2; attempt++) {
      const [turned, width] = [layout.turned[block], layout.w[block]];
      for (const nudge of NUDGES) {
        shapes.assign(layout, block, turned, width + nudge);
        if (lengths[block] % 2 === parity) return true;
      }
      shapes.turn(layout, block);
    }
    return false;
  }

  /** The frame across this axis that suits the first block on the line as it is. The others are shaped to suit. */
  frameAcross(layout: Layout, across: Axis): Frame {
    const { selves } = this;
    const parity = selves.length > 0 ? lengthsOf(layout, across)[selves[0]] % 2 : 0;
    let found: Frame | undefined;
    for (const frame of this.frames)
      if (frame.across === across && (!found || frame.parity === parity)) found = frame;
    found ??= { across };
    for (const block of selves) this.shapeSelf(layout, block, found);
    return found;
  }

  /** Ranks the two directions for a layout, in a chip that ends at `far`: by the room for it, and then by likeness. */
  misfit(layout: Layout, across: Axis, far: number[]): number {
    if (!this.frames.some((frame) => frame.across === across)) return Infinity;
    return LACK_WEIGHT * this.lack(layout, across, far) + this.missed(layout, across);
  }

  /** The allowed line nearest to the middle of the members, in a chip that ends at `far`. */
  lineFor(layout: Layout, frame: Frame, far: number): number {
    const [from, to] = this.lineRange(layout, frame.across, far);
    const line = clamp(this.middle(layout, frame.across), from, Math.max(from, to));
    if (!this.isWhole) return line;
    const { parity } = frame;
    if (parity === undefined) return Math.round(2 * line) / 2;
    const near = Math.round(line - parity / 2) + parity / 2;
    return near < from ? near + 1 : near > to && near - 1 >= from ? near - 1 : near;
  }

  /** The allowed start of `a` nearest to `wanted`, with `b` as its mirror image beside it. */
  startFor(
    layout: Layout,
    a: number,
    b: number,
    across: Axis,
    line: number,
    far: number,
    wanted: number,
  ): number {
    const ties = this.ties[across];
    const length = lengthsOf(layout, across)[a];
    if (a === b) return line - length / 2;
    const flip = 2 * line - length;
    const least = Math.max(ties.least(a, length, far), flip - ties.most(b, length, far));
    const most = Math.min(ties.most(a, length, far), flip - ties.least(b, length, far));
    const before = this.isWhole ? Math.floor(line - length) : line - length;
    const after = flip - before;
    const { epsilon } = this.instance;
    const goesBefore = most < after - epsilon || (least <= before + epsilon && 2 * wanted <= flip);
    const start = this.isWhole ? Math.round(wanted) : wanted;
    return goesBefore
      ? Math.min(before, clamp(start, least, most))
      : Math.max(after, clamp(start, least, most));
  }

  /** The distances by which the members miss being symmetric across an axis, summed. */
  missed(layout: Layout, across: Axis): number {
    const [starts, lengths] = [startsOf(layout, across), lengthsOf(layout, across)];
    const levels = startsOf(layout, otherAxis(across));
    const { w, h } = layout;
    const line = this.middle(layout, across);
    let total = 0;
    for (const [a, b] of this.members) {
      const offLine = Math.abs((starts[a] + starts[b] + lengths[a]) / 2 - line);
      const miss = offLine + Math.abs(levels[a] - levels[b]) + Math.abs(w[a] - w[b]) + Math.abs(h[a] - h[b]);
      if (miss > this.instance.epsilon) total += miss;
    }
    return total;
  }

  /** How far the ties and `far` are from leaving room for such a line, and for each pair to be level. */
  private lack(layout: Layout, across: Axis, far: number[]): number {
    const along = otherAxis(across);
    const [from, to] = this.lineRange(layout, across, far[across]);
    const [ties, lengths, end] = [this.ties[along], lengthsOf(layout, along), far[along]];
    let lack = Math.max(0, from - to);
    for (const [a, b] of this.members) {
      const least = Math.max(ties.least(a, lengths[a], end), ties.least(b, lengths[b], end));
      lack += Math.max(0, least - Math.min(ties.most(a, lengths[a], end), ties.most(b, lengths[b], end)));
    }
    return lack;
  }

  private middle(layout: Layout, across: Axis): number {
    const [starts, lengths] = [startsOf(layout, across), lengthsOf(layout, across)];
    let total = 0;
    for (const [a, b] of this.members) total += starts[a] + starts[b] + lengths[a];
    return total / (2 * this.members.length);
  }

  private lineRange(layout: Layout, across: Axis, far: number): [number, number] {
    const ties = this.ties[across];
    const starts = startsOf(layout, across);
    let [from, to] = [0, Infinity];
    for (const [a, b] of this.members) {
      const length = lengthsOf(layout, across)[a];
      const [leastA, leastB] = [ties.least(a, length, far), ties.least(b, length, far)];
      const [mostA, mostB] = [ties.most(a, length, far), ties.most(b, length, far)];
      from = Math.max(from, (leastA + leastB + length) / 2);
      to = Math.min(to, (mostA + mostB + length) / 2);
      if (a === b) continue;
      // The line passes between the two, in the order that they have now unless only the other has room.
      const aMayLead = leastA + length <= mostB;
      const bMayLead = leastB + length <= mostA;
      const aLeads = aMayLead === bMayLead ? starts[a] <= starts[b] : aMayLead;
      from = Math.max(from, (aLeads ? leastA : leastB) + length);
      to = Math.min(to, aLeads ? mostB : mostA);
    }
    return [from, to];
  }

  private areAlike({ w, h }: Layout, a: number, b: number): boolean {
    return Math.abs(w[a] - w[b]) + Math.abs(h[a] - h[b]) <= this.instance.epsilon;
  }
}
