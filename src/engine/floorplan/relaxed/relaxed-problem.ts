import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import { clamp, DOUBLE_ZERO, geometricMix, sum } from '../../numeric';
import type { Random } from '../../random';
import type { BestPlan } from '../best-plan';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { FloorplanProblem, Snapshot } from '../problem';
import { FreeMoves, NO_BLOCK } from './moves';
import { MovingWirelength } from './moving-wirelength';
import { Overlap } from './overlap';
import { Rent } from './rent';

/** How hard overlap is pressed out during one stage. */
export interface Pressure {
  /** Price of overlap at the stage's start and end, in `pull` per mean block side. */
  from: number;
  to: number;
  /** Updates of weights and rent during the stage, if it has the moves for them. */
  updates: number;
  /** Per update: factors on the weight of a pair that overlaps, and of one that does not. */
  growth: number;
  decay: number;
  /** Per update, how fast rent follows crowding, relative to the price of overlap. At 0 there is no rent. */
  rentRate: number;
  /** Share of moves spent on blocks known to overlap. */
  focus: number;
  /** Whether the stage ends with the first overlap-free plan. */
  untilLegal: boolean;
}

/** The reach of shifts is steered so that this share of them is accepted. */
const SHIFT_ACCEPTANCE = 0.35;
/** Moves per block between updates. Weights and rents that rise before blocks can answer them run away. */
const MOVES_TO_ANSWER = 4;
/** An update that stands for k planned ones is k to this power times as strong. */
const CATCH_UP = 0.5;

/**
 * Wirelength floorplanning on plain coordinates, with overlap allowed at a price. A move touches two blocks
 * at most, so it costs the same in a design of any size, where a tree move repacks every block.
 */
export class RelaxedProblem implements FloorplanProblem {
  solved = false;
  /** Cost of moving a typical block by its own size: the natural unit of temperature. */
  readonly costScale: number;

  private readonly layout: Layout;
  private readonly accepted: Layout;
  private readonly moves: FreeMoves;
  private readonly overlap: Overlap;
  private readonly rent: Rent;
  private readonly wirelength: MovingWirelength;
  /** Net weight on a typical block. */
  private readonly pull: number;
  private readonly perLength: number;
  /** 1 where a pin may lie off its block's centre, so that turning the block moves it. */
  private readonly pinSwing: number;
  private pressure: Pressure = {
    from: 1,
    to: 1,
    updates: 1,
    growth: 1,
    decay: 1,
    rentRate: 0,
    focus: 0,
    untilLegal: false,
  };
  private readonly now = {
    hpwl: DOUBLE_ZERO,
    penalty: DOUBLE_ZERO,
    rent: DOUBLE_ZERO,
    pairs: 0,
    price: DOUBLE_ZERO,
  };
  private readonly change = {
    hpwl: DOUBLE_ZERO,
    penalty: DOUBLE_ZERO,
    rent: DOUBLE_ZERO,
    pairs: 0,
    followed: false,
  };
  private movesSinceUpdate = 0;
  private progressAtUpdate = 0;
  private shiftsTried = 0;
  private shiftsAccepted = 0;

  constructor(
    private readonly instance: Instance,
    private readonly region: Size,
    start: Layout,
    private readonly best: BestPlan,
    Moves = FreeMoves,
  ) {
    const { design, nets, count, meanSide } = instance;
    this.layout = start.clone();
    this.accepted = start.clone();
    this.overlap = new Overlap(instance, region);
    this.moves = new Moves(instance, region, this.layout, this.overlap.index);
    this.rent = new Rent(instance, region);
    this.wirelength = new MovingWirelength(nets);
    // Whatever its degree, a net pulls on the two pins at the ends of its span.
    const unit = sum(design.nets.map(({ weight = 1 }) => weight)) / design.nets.length || 1;
    this.pull = Math.max(unit, (2 * sum(nets.nets.map((net) => net.weight))) / count);
    this.perLength = best.weights.wirelength;
    this.costScale = this.pull * meanSide * this.perLength;
    this.pinSwing =
      2 * [...nets.fractionX].reduce((far, fraction) => Math.max(far, Math.abs(fraction - 0.5)), 0);
    this.restart(start);
  }

  get cost(): number {
    const { hpwl, penalty, rent, price } = this.now;
    return this.perLength * (hpwl + price * penalty + rent);
  }

  get overlappingPairs(): number {
    return this.now.pairs;
  }

  restart(from: Layout): void {
    const { layout } = this;
    layout.copyFrom(from);
    this.moves.admitAll();
    for (let block = 0; block < layout.count; block++) this.overlap.index.update(layout, block);
    this.accepted.copyFrom(layout);
    this.now.hpwl = this.wirelength.reset(layout);
    this.recount();
  }

  press(pressure: Pressure): this {
    this.pressure = pressure;
    this.progressAtUpdate = 0;
    this.solved = pressure.untilLegal && this.now.pairs === 0;
    return this;
  }

  propose(random: Random): void {
    const { movable, isFixed } = this.instance;
    const { offenders, offenderCount } = this.overlap;
    this.movesSinceUpdate++;
    const focused = offenderCount > 0 && random.chance(this.pressure.focus);
    const block = focused ? offenders[random.below(offenderCount)] : NO_BLOCK;
    this.moves.apply(focused && !isFixed[block] ? block : movable[random.below(movable.length)], random);
  }

  evaluate(limit: number): number {
    const { overlap, change, now, layout, wirelength, perLength } = this;
    const { block, other } = this.moves;
    overlap.pairsMet = 0;
    const before = now.pairs > 0 ? this.penaltyOfMoved(this.accepted) : 0;
    const pairsBefore = overlap.pairsMet;
    change.penalty = this.penaltyOfMoved(layout) - before;
    change.pairs = overlap.pairsMet - 2 * pairsBefore;

    change.rent = this.rentChange(block) + (other >= 0 ? this.rentChange(other) : 0);

    const withoutWires = now.hpwl + now.price * (now.penalty + change.penalty) + now.rent + change.rent;
    const bound =
      perLength * (withoutWires - this.mostSaved(block) - (other >= 0 ? this.mostSaved(other) : 0));
    change.followed = bound <= limit;
    if (!change.followed) return bound;
    change.hpwl = wirelength.follow(layout, block) + (other >= 0 ? wirelength.follow(layout, other) : 0);
    return perLength * (withoutWires + change.hpwl);
  }

  accept(): void {
    const { now, change } = this;
    const { block, other } = this.moves;
    this.settle(block);
    if (other >= 0) this.settle(other);
    this.wirelength.commit();
    now.hpwl += change.hpwl;
    now.rent += change.rent;
    now.pairs += change.pairs;
    now.penalty = now.pairs > 0 ? now.penalty + change.penalty : 0;
    this.countShift(1);
    if (now.pairs === 0) this.offer();
  }

  undo(): void {
    const { layout, accepted } = this;
    const { block, other } = this.moves;
    layout.copyBlockFrom(accepted, block);
    if (other >= 0) layout.copyBlockFrom(accepted, other);
    if (this.change.followed) this.wirelength.rollBack(layout, block, other);
    this.countShift(0);
  }

  retune(progress: number): void {
    const { pressure, instance } = this;
    this.now.price = (geometricMix(pressure.from, pressure.to, progress) * this.pull) / instance.meanSide;
    if (this.movesSinceUpdate < MOVES_TO_ANSWER * instance.movable.length) return;
    const planned = (progress - this.progressAtUpdate) * pressure.updates;
    this.movesSinceUpdate = 0;
    this.progressAtUpdate = progress;
    this.update(Math.max(1, planned) ** CATCH_UP);
    this.steerReach();
  }

  lastMove(): Move {
    return this.moves.describe();
  }

  snapshot(): Snapshot {
    return { layout: this.accepted.clone() };
  }

  private update(strength: number): void {
    const { pressure, overlap, layout } = this;
    overlap.reweigh(layout, pressure.growth ** strength, pressure.decay ** strength);
    if (pressure.rentRate > 0) {
      const rate = strength * pressure.rentRate * this.now.price;
      this.rent.adjust(layout, overlap.offenders.subarray(0, overlap.offenderCount), rate);
    }
    this.recount();
  }

  private steerReach(): void {
    const { moves, region, instance } = this;
    if (this.shiftsTried < 50) return;
    const widened = moves.reach * (1 + this.shiftsAccepted / this.shiftsTried - SHIFT_ACCEPTANCE);
    moves.reach = clamp(widened, 0.05 * instance.meanSide, Math.max(region.width, region.height));
    this.shiftsTried = this.shiftsAccepted = 0;
  }

  private penaltyOfMoved(layout: Layout): number {
    const { overlap } = this;
    const { block, other } = this.moves;
    const own = overlap.around(layout, block, other);
    return other < 0
      ? own
      : own + overlap.around(layout, other, block) + overlap.between(layout, block, other);
  }

  private rentChange(block: number): number {
    return this.pressure.rentRate > 0
      ? this.rent.of(this.layout, block) - this.rent.of(this.accepted, block)
      : 0;
  }

  /** An upper bound on the wirelength that the block's move can save. */
  private mostSaved(block: number): number {
    const { layout: to, accepted: from } = this;
    const across = to.x[block] - from.x[block] + 0.5 * (to.w[block] - from.w[block]);
    const up = to.y[block] - from.y[block] + 0.5 * (to.h[block] - from.h[block]);
    const reshaped = to.w[block] !== from.w[block] || to.turned[block] !== from.turned[block];
    const swing = reshaped ? this.pinSwing * (to.w[block] + to.h[block] + from.w[block] + from.h[block]) : 0;
    return this.wirelength.pull[block] * (Math.abs(across) + Math.abs(up) + swing);
  }

  private settle(block: number): void {
    this.accepted.copyBlockFrom(this.layout, block);
    this.overlap.index.update(this.layout, block);
  }

  private countShift(accepted: number): void {
    if (this.moves.operation !== 'shift') return;
    this.shiftsTried++;
    this.shiftsAccepted += accepted;
  }

  private recount(): void {
    this.now.penalty = this.overlap.survey(this.layout);
    this.now.pairs = this.overlap.pairsMet;
    this.now.rent = 0;
    if (this.now.pairs === 0) this.offer();
  }

  private offer(): void {
    this.solved = this.pressure.untilLegal;
    this.best.offerMeasured(this.layout, this.region.width, this.region.height, this.now.hpwl);
  }
}
