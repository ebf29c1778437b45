import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import { DOUBLE_ZERO } from '../../numeric';
import type { Random } from '../../random';
import type { BestPlan } from '../best-plan';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { FloorplanProblem, Snapshot } from '../problem';
import { Wirelength } from '../wirelength';
import type { Terms, PackingCost } from './costs';
import type { Representation } from './representation';

/** Floorplanning on a representation: perturb, repack, measure. */
export class PackingProblem implements FloorplanProblem {
  readonly solved: boolean;

  private readonly wirelength: Wirelength;
  /** The representation, unless a term adjusts what it packs. */
  private readonly coder: Representation | undefined;
  private accepted: Terms = {
    width: DOUBLE_ZERO,
    height: DOUBLE_ZERO,
    hpwl: DOUBLE_ZERO,
    overhang: DOUBLE_ZERO,
    breach: DOUBLE_ZERO,
    term: DOUBLE_ZERO,
  };
  private proposed: Terms = { ...this.accepted };

  constructor(
    private readonly instance: Instance,
    private readonly moves: Representation,
    private readonly model: PackingCost,
    private readonly best: BestPlan,
  ) {
    this.solved = !moves.anyPossible;
    this.coder = best.term?.pack ? undefined : moves;
    this.wirelength = new Wirelength(instance.nets);
    this.evaluate(Infinity);
    this.accept();
  }

  get cost(): number {
    return this.model.of(this.accepted) + this.accepted.term;
  }

  propose(random: Random): void {
    this.moves.apply(random);
  }

  evaluate(limit: number): number {
    const { proposed, model, best, moves, instance } = this;
    const { layout } = moves;
    const { width, height } = this.pack(layout);
    proposed.width = instance.chargedWidth(width);
    proposed.height = instance.chargedHeight(height);
    proposed.breach = instance.breach(layout);
    proposed.overhang = model.overhang ? model.overhang(layout) : 0;
    proposed.hpwl = 0;
    if (model.usesWirelength) {
      // Wirelength is most of the work. Skip it for a plan that is lost already and cannot be the best.
      const bound = model.of(proposed);
      const mayBeBest = instance.excess(width, height) + proposed.breach <= best.excess;
      if (bound > limit && !mayBeBest) return bound;
      proposed.hpwl = this.wirelength.measure(layout);
    }
    proposed.term = best.term ? best.term.measure(layout) : 0;
    best.offerMeasured(layout, width, height, proposed.hpwl, proposed.term, this.coder);
    return model.of(proposed) + proposed.term;
  }

  accept(): void {
    const { accepted, proposed } = this;
    this.model.observe?.(this.fits(proposed));
    this.moves.keep();
    this.accepted = proposed;
    this.proposed = accepted;
  }

  undo(): void {
    this.model.observe?.(this.fits(this.proposed));
    this.moves.revert();
  }

  retune(progress: number): void {
    this.model.retune?.(progress, this.fits(this.accepted));
    if (!this.best.term?.retune) return;
    this.best.term.retune(progress);
    this.evaluate(Infinity);
    Object.assign(this.accepted, this.proposed);
  }

  lastMove(): Move {
    return this.moves.describe();
  }

  snapshot(): Snapshot {
    const layout = this.moves.layout.clone();
    this.pack(layout);
    return { layout, code: this.coder?.code?.() };
  }

  private pack(layout: Layout): Size {
    return this.best.term?.pack?.(this.moves, layout) ?? this.moves.pack(layout);
  }

  private fits({ width, height, breach }: Terms): boolean {
    return this.instance.excess(width, height) + breach === 0;
  }
}
