import type { Move } from '../../anneal/problem';
import { clamp } from '../../numeric';
import type { Random } from '../../random';
import type { BestPlan } from '../best-plan';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { FloorplanProblem, Snapshot } from '../problem';
import { BestFit } from './best-fit';

/** A new packing must save this fraction of the blocks' area, or soft blocks would creep for ever. */
export const LEAST_GAIN = 1e-4;

export type StripGoal = 'fit' | 'shrink';

/**
 * Anneals the order in which `BestFit` takes the blocks, to fit them all under a ceiling in a strip of
 * fixed width. The cost is the area of that box plus the area left over, relative to the blocks' own.
 * To minimise area the ceiling drops, after each success, to just below the best plan so far.
 */
export class StripProblem implements FloorplanProblem {
  solved = false;
  /** Lowest cost under the present ceiling, by which strips of different widths are ranked. */
  lowestCost = Infinity;

  protected ceiling: number;

  private readonly order: Int32Array;
  private readonly acceptedOrder: Int32Array;
  private readonly preferred: Layout;
  private readonly acceptedPreferred: Layout;
  private readonly placed: Layout;
  private leftOver = 0;
  private proposedLeftOver = 0;
  private operation = '';
  private block = 0;
  private other = 0;

  constructor(
    protected readonly instance: Instance,
    protected width: number,
    protected readonly goal: StripGoal,
    protected readonly best: BestPlan,
    /** An arrangement, overlaps allowed, that the packing should resemble. */
    guide?: Layout,
    private readonly packer = new BestFit(instance, guide !== undefined),
  ) {
    this.order = packer.firstOrder(guide);
    this.acceptedOrder = this.order.slice();
    this.preferred = guide?.clone() ?? instance.initialLayout();
    this.acceptedPreferred = this.preferred.clone();
    this.placed = this.preferred.clone();
    this.ceiling = instance.outline?.height ?? Infinity;
  }

  /** Makes the first packing. */
  begin(): this {
    this.offerPacking();
    this.lowerCeiling();
    return this;
  }

  get cost(): number {
    return this.costWith(this.leftOver);
  }

  propose(random: Random): void {
    const { order, preferred } = this;
    const { shapes } = this.instance;
    const from = random.below(order.length);
    const reach = 0.4 * order.length * random.next() + 1;
    const to = clamp(from + Math.round(random.between(-reach, reach)), 0, order.length - 1);
    const block = order[from];
    const kind = random.next();
    this.block = this.other = block;
    if (kind < 0.3 && shapes.isSoft[block]) {
      this.operation = 'resize';
      const factor = 1 + random.next() ** 3;
      const width = random.chance(0.5) ? preferred.w[block] * factor : preferred.w[block] / factor;
      shapes.assign(preferred, block, random.below(2), width);
    } else if (kind < 0.15) {
      this.operation = 'rotate';
      shapes.turn(preferred, block);
    } else if (kind < 0.5) {
      this.operation = 'reorder';
      if (from < to) order.copyWithin(from, from + 1, to + 1);
      else order.copyWithin(to + 1, to, from);
      order[to] = block;
    } else {
      this.operation = 'swap';
      this.other = order[from] = order[to];
      order[to] = block;
    }
  }

  evaluate(limit: number): number {
    this.proposedLeftOver = this.pack(limit * this.instance.area - this.width * this.ceiling);
    return this.costWith(this.proposedLeftOver);
  }

  accept(): void {
    this.acceptedOrder.set(this.order);
    this.acceptedPreferred.copyBlockFrom(this.preferred, this.block);
    this.leftOver = this.proposedLeftOver;
    if (this.leftOver === 0) {
      this.best.offer(this.placed);
      this.lowerCeiling();
    }
    this.lowestCost = Math.min(this.lowestCost, this.cost);
  }

  undo(): void {
    this.order.set(this.acceptedOrder);
    this.preferred.copyBlockFrom(this.acceptedPreferred, this.block);
  }

  retune(progress: number): void {
    // Another strip may have set a new record since this one last ran.
    if (progress === 0 && this.goal === 'shrink') this.lowerCeiling();
    if (progress > 0 && !this.best.legal) this.offerPacking();
  }

  lastMove(): Move {
    return { operation: this.operation, items: [...new Set([this.block, this.other])] };
  }

  snapshot(): Snapshot {
    const layout = this.placed.clone();
    this.packer.packAll(this.order, this.preferred, this.width, this.ceiling, layout);
    return { layout };
  }

  private costWith(leftOver: number): number {
    return (this.width * this.ceiling + leftOver) / this.instance.area;
  }

  private pack(limit: number): number {
    return this.packer.pack(this.order, this.preferred, this.width, this.ceiling, limit, this.placed);
  }

  private offerPacking(): void {
    this.best.offer(this.snapshot().layout);
  }

  /** Leaves the problem with a ceiling that the present order does not meet, unless its goal is reached. */
  protected lowerCeiling(): void {
    for (let fitted = false; ; fitted = true) {
      const mayGoOn = this.goal === 'shrink' && this.tighten(fitted);
      this.leftOver = this.pack(Infinity);
      if (this.leftOver > 0) break;
      this.best.offer(this.placed);
      if (!mayGoOn) break;
    }
    this.solved = this.leftOver === 0;
    this.lowestCost = this.cost;
  }

  /** Makes the box smaller than the best plan. Returns whether it could be smaller still. */
  protected tighten(_fitted: boolean): boolean {
    const { best, instance } = this;
    const lowest = instance.fixedExtent.height;
    if (best.legal) {
      const record = best.layout.right() * best.layout.top();
      const height = (record - LEAST_GAIN * instance.area) / this.width;
      const onGrid = instance.grid > 0 ? Math.floor(height / instance.grid) * instance.grid : height;
      this.ceiling = Math.max(lowest, Math.min(this.ceiling, onGrid));
    }
    return this.ceiling > lowest;
  }
}
