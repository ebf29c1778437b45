import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import { DOUBLE_ZERO } from '../../numeric';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { Code, Representation } from '../packing/representation';
import { FEW_BLOCKS } from '../recipes';
import type { SearchSettings } from '../search';
import { inRows, isOperator, normalise, type Expression } from './expression';
import { FarMoves } from './far-moves';
import { areaShareOf, bestCorner, type Aim } from './root-shape';
import { Sizer } from './sizer';
import { M1, M2, M3, type WongLiuMove } from './wong-liu';

const MOVES = [M1, M2, M3];

/** A slicing floorplan as a normalised Polish expression. Its curves choose every shape, so no move turns or resizes. */
export class Slicing implements Representation {
  readonly layout: Layout;
  readonly tokens: Expression;

  private readonly accepted: Expression;
  private readonly sizer: Sizer;
  private readonly farMoves: FarMoves | undefined;
  private readonly places: Int32Array;
  private readonly size = { width: DOUBLE_ZERO, height: DOUBLE_ZERO };
  /** The last move, if it was one of Wong and Liu's, and the first and last place that it changed. */
  private move: WongLiuMove | undefined;
  private from = 0;
  private to = 0;

  constructor(
    private readonly instance: Instance,
    private readonly areaShare: number,
    reachesFar = false,
  ) {
    const tokens = (this.tokens = inRows(instance.count));
    this.farMoves = reachesFar ? new FarMoves(instance, tokens) : undefined;
    this.layout = instance.initialLayout();
    this.accepted = tokens.slice();
    this.sizer = new Sizer(instance.shapes);
    this.places = new Int32Array(tokens.length);
  }

  get anyPossible(): boolean {
    return this.instance.count > 1;
  }

  apply(random: Random): void {
    const { tokens, places } = this;
    this.move = undefined;
    if (this.farMoves?.apply(random)) return;
    let count = 0;
    let move = M1;
    while (count === 0) {
      move = MOVES[random.below(MOVES.length)];
      count = move.find(tokens, places);
    }
    this.move = move;
    this.from = places[random.below(count)];
    this.to = move.make(tokens, this.from);
  }

  keep(): void {
    this.accepted.set(this.tokens);
    this.sizer.keep();
  }

  revert(): void {
    this.tokens.set(this.accepted);
    this.sizer.revert();
  }

  describe(): Move {
    const { tokens, move, from, to, farMoves } = this;
    if (farMoves && !move) return farMoves.describe();
    if (move === M2) {
      const operation = `M2: flip the ${to > from ? `chain of ${to - from + 1} cuts` : 'cut'} after`;
      return { operation, items: [tokens[from - 1]] };
    }
    const items = [tokens[from], tokens[to]].filter((token) => !isOperator(token));
    if (move === M3) return { operation: 'M3: swap a cut with the block next to it,', items };
    return { operation: 'M1: swap the adjacent blocks', items };
  }

  code(): Code {
    return { representation: 'slicing', data: this.tokens.slice() };
  }

  load(data: Int32Array): void {
    this.tokens.set(data);
    normalise(this.tokens);
    this.keep();
  }

  pack(layout: Layout): Size {
    const { sizer, tokens, size } = this;
    const root = tokens.length - 1;
    sizer.size(tokens);
    const corner = bestCorner(sizer.corners, sizer.from[root], sizer.to[root], this.instance, this.areaShare);
    sizer.place(corner, layout);
    size.width = sizer.corners.width[corner];
    size.height = sizer.corners.height[corner];
    return size;
  }
}

/** Wong and Liu's moves alone must climb further out of a valley, so Kiln's cooling stays this warm for them. */
const WARM: [number, number] = [1, 0.1];

/** The settings of a search on slicing trees. Small designs, and every schedule but Kiln's, keep to Wong and Liu's moves. */
export function slicingSearch(aim: Aim): Partial<SearchSettings> {
  const isSmall = aim.design.blocks.length <= FEW_BLOCKS;
  return {
    representation: 'slicing',
    represent: ({ instance, settings }) =>
      new Slicing(instance, areaShareOf(aim), settings.strategy.method === 'kiln' && !isSmall),
    temperatures: isSmall ? WARM : undefined,
  };
}
