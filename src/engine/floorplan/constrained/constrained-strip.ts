import type { Move } from '../../anneal/problem';
import { clamp } from '../../numeric';
import type { Random } from '../../random';
import type { BestPlan } from '../best-plan';
import type { Layout } from '../layout';
import { BestFit } from '../skyline/best-fit';
import { LEAST_GAIN, StripProblem, type StripGoal } from '../skyline/strip-problem';
import type { ConstrainedInstance } from './constrained-instance';
import { HangingFit } from './hanging-fit';
import type { Island } from './island';

/** Until there is a legal plan, the box has this many times the blocks' area, and grows by this much a step. */
const ROOMY = { first: 2, growth: 1.2 };
/**
 * A plan with blocks on the far edges fills its box exactly, so each success takes off a share of the whitespace.
 * A large design packs slowly and densely, so it takes longer steps.
 */
const shrinkShare = (blocks: number) => clamp(blocks / 3000, 0.02, 0.3);
/** Share of the moves that reshape an island. */
const ISLAND_MOVES = 0.15;

/** A strip whose box shrinks on whichever sides the rules allow, and whose moves also reshape symmetry islands. */
export class ConstrainedStrip extends StripProblem {
  private readonly islands: Island[];
  private readonly wantedWidth: number;
  private changed: Island | undefined;
  /** The area that the box is to have. */
  private target = Infinity;

  constructor(
    protected override readonly instance: ConstrainedInstance,
    width: number,
    goal: StripGoal,
    best: BestPlan,
    guide?: Layout,
  ) {
    const packer = new (instance.holdsBlocks ? HangingFit : BestFit)(instance, guide !== undefined);
    super(instance, width, goal, best, guide, packer);
    this.islands = packer instanceof HangingFit ? packer.islands : [];
    this.wantedWidth = width;
    const { outline } = instance;
    if (goal === 'fit' && !outline) return;
    this.aim(
      outline ? (goal === 'fit' ? width : outline.width) * outline.height : ROOMY.first * instance.area,
    );
  }

  override propose(random: Random): void {
    const { islands } = this;
    const reshapes = islands.length > 0 && random.chance(ISLAND_MOVES);
    this.changed = reshapes ? islands[random.below(islands.length)] : undefined;
    if (this.changed) this.changed.change(random);
    else super.propose(random);
  }

  override accept(): void {
    this.changed?.keep();
    super.accept();
  }

  override undo(): void {
    this.changed?.revert();
    super.undo();
  }

  override retune(progress: number): void {
    if (!this.best.legal && !this.instance.outline && progress > 0) {
      this.aim(Math.min(this.target * ROOMY.growth, this.instance.area * this.instance.count * ROOMY.first));
      this.lowerCeiling();
    }
    super.retune(progress);
  }

  override lastMove(): Move {
    return this.changed ? { operation: 'reshape group', items: this.changed.blocks } : super.lastMove();
  }

  protected override tighten(fitted: boolean): boolean {
    const { best, instance } = this;
    const below = (area: number, share: number) =>
      area - Math.max(LEAST_GAIN * instance.area, share * (area - instance.area));
    const record = instance.chargedWidth(best.layout.right()) * instance.chargedHeight(best.layout.top());
    const target = Math.min(
      fitted ? below(this.target, shrinkShare(instance.count)) : this.target,
      best.legal ? below(record, 0) : Infinity,
    );
    this.aim(target);
    return (
      target > instance.area &&
      (this.width > instance.leastWidth || this.ceiling > instance.fixedExtent.height)
    );
  }

  private aim(area: number): void {
    this.target = area;
    const { width, height } = this.instance.allowedBox({
      width: this.wantedWidth,
      height: area / this.wantedWidth,
    });
    [this.width, this.ceiling] = [width, height];
  }
}
