import { DOUBLE_ZERO } from '../../numeric';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import { PrePlaced } from './pre-placed';
import { SizeFilter } from './size-filter';
import { Skyline } from './skyline';

/** How many blocks after the first that fits a gap are compared with it. More buys little, and would make a packing quadratic. */
const LOOKAHEAD = 64;
/** From this many items on, the built-in copy beats a loop. */
const LONG_COPY = 64;
const FILLS_GAP = 2;
const LEVEL_WITH_SIDE = 1;
export const PERFECT = FILLS_GAP + LEVEL_WITH_SIDE;
/** Score lost per mean block side that a guided block would land from its place, in x and in y. */
const STRAY = { across: 0.6, up: 0.7 };

/**
 * Best-fit skyline packing (after Burke, Kendall and Whitwell, 2004). The lowest gap takes the block that
 * suits it best, the earlier in `order` on a tie; a gap that nothing fits is given up as waste.
 *
 *      |         +----+
 *      +---+     |    |     `tall` and `low` are the heights of the gap's two sides,
 *      |   | gap |    |     and `room` is the height left under the ceiling.
 *      +---+-----+----+
 */
export class BestFit {
  protected readonly skyline: Skyline;
  protected readonly filter: SizeFilter;
  protected readonly prePlaced: PrePlaced;
  protected readonly waiting: Int32Array;
  protected readonly gap = {
    x: DOUBLE_ZERO,
    y: DOUBLE_ZERO,
    width: DOUBLE_ZERO,
    room: DOUBLE_ZERO,
    tall: DOUBLE_ZERO,
    low: DOUBLE_ZERO,
    onLeft: true,
  };
  /** The best candidate so far, and the `handicap` of the one being considered. */
  protected readonly choice = { score: DOUBLE_ZERO, rank: 0, turned: 0, width: DOUBLE_ZERO, handicap: 0 };

  /** When `guided`, blocks also keep close to their preferred x, and to the y that their rank stands for. */
  constructor(
    protected readonly instance: Instance,
    private readonly guided = false,
    prePlaced = new PrePlaced(instance),
  ) {
    this.skyline = new Skyline(instance.count, instance.epsilon);
    this.filter = new SizeFilter(instance);
    this.prePlaced = prePlaced;
    this.waiting = new Int32Array(instance.count);
  }

  /** What is to be packed: the largest first, or from the bottom of `guide` up. */
  firstOrder(guide?: Layout): Int32Array {
    const { area } = this.instance.shapes;
    return this.instance.movable.toSorted((a, b) => (guide ? guide.y[a] - guide.y[b] : area[b] - area[a]));
  }

  /**
   * Packs into `placed`, trying the shapes of `preferred` first, and returns the area left over. It gives
   * up, returning Infinity, once that is sure to exceed `limit`.
   */
  pack(
    order: Int32Array,
    preferred: Layout,
    width: number,
    height: number,
    limit: number,
    placed: Layout,
  ): number {
    const { area, epsilon } = this.instance;
    this.begin(order, width, height);
    const wasteLimit = width * height - area + limit + epsilon * width;
    const left = this.fill(order.length, preferred, height, wasteLimit, placed);
    if (left < 0) return Infinity;
    let leftOver = 0;
    for (let rank = 0; rank < left; rank++) leftOver += this.chargeFor(this.waiting[rank]);
    return leftOver;
  }

  /** Like `pack`, but what is left over goes on top, so that every block has a place. */
  packAll(order: Int32Array, preferred: Layout, width: number, height: number, placed: Layout): void {
    this.begin(order, width, height);
    const left = this.fill(order.length, preferred, height, Infinity, placed);
    this.placeRest(left, preferred, placed);
  }

  protected placeRest(left: number, preferred: Layout, placed: Layout): void {
    this.fill(left, preferred, Infinity, Infinity, placed);
  }

  /** What it costs to leave a block over: at least its area. */
  protected chargeFor(block: number): number {
    return this.instance.shapes.area[block];
  }

  protected begin(order: Int32Array, width: number, _height: number): void {
    this.waiting.set(order);
    this.skyline.reset(width);
    this.prePlaced.reset();
  }

  /** Returns how many blocks still wait, or -1 past the waste limit. */
  private fill(
    count: number,
    preferred: Layout,
    ceiling: number,
    wasteLimit: number,
    placed: Layout,
  ): number {
    const { skyline, waiting, gap, choice } = this;
    const { start, level } = skyline;
    const { epsilon } = this.instance;
    let left = count;
    let waste = 0;
    while (left > 0) {
      const segment = skyline.lowest();
      const base = level[segment];
      if (this.prePlaced.land(skyline, base)) continue;
      gap.room = ceiling - base;
      if (gap.room <= epsilon) break;
      const leftSide = segment > 0 ? level[segment - 1] - base : gap.room;
      const rightSide = segment + 1 < skyline.count ? level[segment + 1] - base : gap.room;
      gap.x = start[segment];
      gap.y = base;
      gap.width = start[segment + 1] - start[segment];
      gap.tall = Math.max(leftSide, rightSide);
      gap.low = Math.min(leftSide, rightSide);
      gap.onLeft = leftSide >= rightSide;

      if (this.guided) this.chooseNear(left, preferred);
      else this.choose(left, preferred);
      if (choice.score === -Infinity) {
        const raised = Math.min(base + gap.low, this.prePlaced.roof(gap.x, gap.x + gap.width));
        waste += (raised - base) * gap.width;
        if (waste > wasteLimit) return -1;
        if (skyline.count === 1 && raised >= ceiling - epsilon) break;
        skyline.raise(segment, raised);
        continue;
      }
      const block = waiting[choice.rank];
      left--;
      if (left - choice.rank > LONG_COPY) waiting.copyWithin(choice.rank, choice.rank + 1, left + 1);
      else for (let rank = choice.rank; rank < left; rank++) waiting[rank] = waiting[rank + 1];
      this.place(block, segment, placed);
    }
    return left;
  }

  /** Puts the chosen block into the gap, which is `segment` of the skyline. */
  protected place(block: number, segment: number, placed: Layout): void {
    const { skyline, gap, choice, instance } = this;
    const { start } = skyline;
    instance.shapes.assign(placed, block, choice.turned, choice.width);
    const width = placed.w[block];
    let own = segment;
    if (width < gap.width - instance.epsilon) {
      // Against the taller side, so that the rest of the gap can merge with the lower one.
      skyline.split(segment, gap.onLeft ? start[segment] + width : start[segment + 1] - width);
      if (!gap.onLeft) own++;
    }
    placed.x[block] = start[own];
    placed.y[block] = gap.y;
    skyline.raise(own, gap.y + placed.h[block]);
  }

  private choose(left: number, preferred: Layout): void {
    const { waiting, choice, gap, filter } = this;
    const { narrowest, sides } = filter;
    const widest = gap.width + this.instance.epsilon;
    choice.score = -Infinity;
    let rank = 0;
    for (; rank < left; rank++) {
      if (narrowest[waiting[rank]] > widest) continue;
      this.considerShapes(rank, preferred);
      if (choice.score >= 0) break;
    }
    // Once something fits, only an exact match can beat it, and those are rare.
    const end = Math.min(left, rank + 1 + LOOKAHEAD);
    const fills = filter.bit(gap.width);
    let wanted = choice.score > 0 ? fills : fills | filter.bit(gap.tall);
    for (rank++; rank < end; rank++) {
      if ((sides[waiting[rank]] & wanted) === 0) continue;
      if (choice.score === PERFECT) return;
      this.considerShapes(rank, preferred);
      if (choice.score > 0) wanted = fills;
    }
  }

  private chooseNear(left: number, preferred: Layout): void {
    const { waiting, choice, gap, skyline } = this;
    const { meanSide } = this.instance;
    // One row of the strip holds width / meanSide blocks, so that many ranks are one side of height.
    const perRank = (STRAY.up * meanSide) / skyline.start[skyline.count];
    choice.score = -Infinity;
    for (let rank = 0; rank < left && choice.score < PERFECT - rank * perRank; rank++) {
      const block = waiting[rank];
      const x = gap.onLeft ? gap.x : gap.x + gap.width - preferred.w[block];
      choice.handicap = rank * perRank + (STRAY.across * Math.abs(x - preferred.x[block])) / meanSide;
      if (PERFECT - choice.handicap > choice.score) this.considerShapes(rank, preferred);
    }
  }

  protected considerShapes(rank: number, preferred: Layout): void {
    const { minWidth, maxHeight, isSoft } = this.instance.shapes;
    const block = this.waiting[rank];
    for (let attempt = 0; attempt < 2; attempt++) {
      const turned = preferred.turned[block] ^ attempt;
      const shape = 2 * block + turned;
      if (minWidth[shape] > this.gap.width + this.instance.epsilon) continue;
      if (isSoft[block]) this.considerSoft(rank, turned, preferred.w[block]);
      else this.consider(rank, turned, minWidth[shape], maxHeight[shape]);
    }
  }

  private considerSoft(rank: number, turned: number, preferredWidth: number): void {
    const { gap } = this;
    const { shapes, epsilon } = this.instance;
    const block = this.waiting[rank];
    const shape = 2 * block + turned;
    const narrowest = Math.max(shapes.minWidth[shape], shapes.widthAt(block, gap.room));
    const widest = Math.min(shapes.maxWidth[shape], gap.width);
    if (narrowest > widest + epsilon) return;
    let width = Math.max(narrowest, Math.min(preferredWidth, widest));
    const levelWidth = shapes.widthAt(block, gap.tall);
    if (widest === gap.width) width = widest;
    else if (levelWidth >= narrowest && levelWidth <= widest) width = levelWidth;
    this.consider(rank, turned, width, shapes.heightAt(shape, width));
  }

  private consider(rank: number, turned: number, width: number, height: number): void {
    const { gap, choice } = this;
    const { epsilon } = this.instance;
    if (height > gap.room + epsilon) return;
    const fills = width >= gap.width - epsilon;
    const level = Math.abs(height - gap.tall) <= epsilon || (fills && Math.abs(height - gap.low) <= epsilon);
    const score = (fills ? FILLS_GAP : 0) + (level ? LEVEL_WITH_SIDE : 0) - choice.handicap;
    if (score <= choice.score) return;
    const x = gap.onLeft ? gap.x : gap.x + gap.width - width;
    if (gap.y + height > this.prePlaced.roof(x, x + width) + epsilon) return;
    choice.score = score;
    choice.rank = rank;
    choice.turned = turned;
    choice.width = width;
  }
}
