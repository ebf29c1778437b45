import { clamp, DOUBLE_ZERO, sum } from '../../numeric';
import type { Layout } from '../layout';
import { BestFit, PERFECT } from '../skyline/best-fit';
import type { ConstrainedInstance } from './constrained-instance';
import { Hanging } from './hanging';
import { Island } from './island';
import { Piece } from './piece';

/**
 * Best fit with pieces. A piece goes to the nearest allowed place at the gap. What does not rest on the skyline hangs
 * above it like a pre-placed block, and other blocks fill in beneath.
 */
export class HangingFit extends BestFit {
  readonly islands: Island[];

  /** Per block, its piece if it has one. The first block of a piece stands for it in the order. */
  private readonly pieceOf: (Piece | undefined)[];
  private readonly islandPieces: Piece[];
  /** The shapes of the pieces' blocks, and their places within their piece. */
  private readonly parts: Layout;
  private readonly corner = { x: DOUBLE_ZERO, y: DOUBLE_ZERO };

  constructor(
    protected override readonly instance: ConstrainedInstance,
    guided: boolean,
    private readonly hanging = new Hanging(instance),
  ) {
    super(instance, guided, hanging);
    const { groups, isFixed, isTied, ties, design } = instance;
    this.parts = instance.initialLayout();
    const free = groups.filter(({ members }) => members.every(([block]) => !isFixed[block]));
    this.islands = free.map((group) => new Island(instance, group, this.parts));
    this.islandPieces = this.islands.map(({ blocks }) => new Piece(blocks, true));
    const isInset = ties.some(({ start }) => start > 0);
    this.pieceOf = design.blocks.map((_, block) =>
      isTied[block] || isInset ? new Piece([block], false) : undefined,
    );
    for (const piece of this.islandPieces) for (const block of piece.blocks) this.pieceOf[block] = piece;
    this.pieceOf.forEach((piece, block) => {
      if (piece) this.filter.narrowest[block] = this.filter.sides[block] = 0;
    });
  }

  override firstOrder(guide?: Layout): Int32Array {
    const { pieceOf } = this;
    const [across, up] = this.instance.ties;
    const urgency = (block: number) => {
      if (up.hasEdge(block)) return across.hasEdge(block) ? 3 : 2;
      return pieceOf[block] && (!guide || up.high[block] < Infinity) ? 1 : 0;
    };
    const order = super.firstOrder(guide).filter((block) => (pieceOf[block]?.blocks[0] ?? block) === block);
    return order.sort((a, b) => urgency(b) - urgency(a));
  }

  protected override begin(order: Int32Array, width: number, height: number): void {
    super.begin(order, width, height);
    for (const piece of this.islandPieces) {
      piece.measure(this.parts, this.instance.ties, width, height);
      this.filter.narrowest[piece.blocks[0]] = piece.leastY > 0 ? 0 : piece.narrowest;
    }
  }

  /** A piece has few places to go, so it must not be what the search chooses to leave over. */
  protected override chargeFor(block: number): number {
    const { shapes, meanSide } = this.instance;
    const blocks = this.pieceOf[block]?.blocks;
    return blocks ? 2 * sum(blocks.map((part) => shapes.area[part])) + meanSide ** 2 : shapes.area[block];
  }

  /** A piece takes the gap when it is the first in the order that can. */
  protected override considerShapes(rank: number, preferred: Layout): void {
    const { choice, parts, instance, skyline, gap } = this;
    const block = this.waiting[rank];
    const piece = this.pieceOf[block];
    if (!piece) return super.considerShapes(rank, preferred);
    if (choice.score > -Infinity) return;
    let fits = piece.isIsland && this.findCorner(piece);
    for (let attempt = 0; attempt < 2 && !fits && !piece.isIsland; attempt++) {
      if (attempt === 0) instance.shapes.assign(parts, block, preferred.turned[block], preferred.w[block]);
      else instance.shapes.turn(parts, block);
      piece.measure(parts, instance.ties, skyline.start[skyline.count], gap.y + gap.room);
      fits = this.findCorner(piece);
    }
    if (!fits) return;
    choice.score = PERFECT;
    choice.rank = rank;
  }

  protected override place(block: number, segment: number, placed: Layout): void {
    const piece = this.pieceOf[block];
    if (!piece) return super.place(block, segment, placed);
    this.copyPiece(piece, this.corner.x, this.corner.y, placed);
    const { x, y, w, h } = placed;
    for (const part of piece.blocks) this.hanging.add({ x: x[part], y: y[part], w: w[part], h: h[part] });
  }

  /** Pieces that found no place go on top of everything, whatever their ties. */
  protected override placeRest(left: number, preferred: Layout, placed: Layout): void {
    const rest = Array.from(this.waiting.subarray(0, left));
    const loose = rest.filter((block) => !this.pieceOf[block]);
    const pieces = rest.flatMap((block) => this.pieceOf[block] ?? []);
    this.waiting.set(loose);
    super.placeRest(loose.length, preferred, placed);
    for (const { blocks } of pieces) for (const part of blocks) placed.y[part] = placed.h[part] = 0;
    for (const piece of pieces) this.copyPiece(piece, 0, placed.top(), placed);
  }

  private copyPiece({ blocks }: Piece, x: number, y: number, placed: Layout): void {
    for (const part of blocks) {
      placed.copyBlockFrom(this.parts, part);
      placed.x[part] += x;
      placed.y[part] += y;
    }
  }

  /** Sets `corner` to a free and allowed place for the piece, with its foot in the gap or above it. */
  private findCorner(piece: Piece): boolean {
    const { gap, corner } = this;
    const { epsilon } = this.instance;
    corner.y = Math.max(gap.y, piece.leastY);
    if (piece.leastX > piece.mostX + epsilon || corner.y > piece.mostY + epsilon) return false;
    const end = gap.x + gap.width;
    const footLeft = gap.x - piece.footFrom;
    const footRight = end - piece.footTo;
    if (this.fitsAt(piece, gap.onLeft ? footLeft : footRight)) return true;
    const overhangs = piece.footTo - piece.footFrom < piece.width;
    if (overhangs && this.fitsAt(piece, gap.onLeft ? gap.x : end - piece.width)) return true;
    return this.fitsAt(piece, gap.onLeft ? footRight : footLeft);
  }

  private fitsAt(piece: Piece, wanted: number): boolean {
    const { gap, corner, hanging } = this;
    const { start, level, count } = this.skyline;
    const { x, y, w, h } = this.parts;
    const { epsilon } = this.instance;
    corner.x = clamp(wanted, piece.leastX, Math.max(piece.leastX, piece.mostX));
    if (
      corner.x + piece.footFrom >= gap.x + gap.width - epsilon ||
      corner.x + piece.footTo <= gap.x + epsilon
    )
      return false;
    for (const part of piece.blocks) {
      const left = corner.x + x[part];
      const bottom = corner.y + y[part];
      for (let segment = 0; segment < count && start[segment] < left + w[part] - epsilon; segment++) {
        if (start[segment + 1] > left + epsilon && level[segment] > bottom + epsilon) return false;
      }
      if (hanging.meets(left, bottom, left + w[part], bottom + h[part])) return false;
    }
    return true;
  }
}
