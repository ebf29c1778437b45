import type { Move } from '../../anneal/problem';
import type { Random } from '../../anneal/random';
import type { BestPlan } from '../best-plan';
import type { Instance } from '../instance';
import type { FloorplanProblem, Snapshot } from '../problem';
import { Wirelength } from '../wirelength';
import type { Terms, TreeCost } from './costs';
import type { TreeMoves } from './moves';
import { Packer } from './packer';

/** Floorplanning on a B*-tree: perturb, repack, measure. */
export class TreeProblem implements FloorplanProblem {
  readonly solved: boolean;

  private readonly packer: Packer;
  private readonly wirelength: Wirelength;
  private accepted: Terms = { width: 0.5, height: 0.5, hpwl: 0.5, overhang: 0.5 };
  private proposed: Terms = { ...this.accepted };

  constructor(
    private readonly instance: Instance,
    private readonly moves: TreeMoves,
    private readonly model: TreeCost,
    private readonly best: BestPlan,
  ) {
    this.solved = !moves.anyPossible;
    this.packer = new Packer(instance);
    this.wirelength = new Wirelength(instance.nets);
    this.evaluate(Infinity);
    this.accept();
  }

  get cost(): number {
    return this.model.of(this.accepted);
  }

  propose(random: Random): void {
    this.moves.apply(random);
  }

  evaluate(limit: number): number {
    const { packer, proposed, model, best } = this;
    const { tree, layout } = this.moves;
    packer.pack(tree, layout);
    proposed.width = packer.width;
    proposed.height = packer.height;
    proposed.overhang = model.overhang ? model.overhang(layout) : 0;
    proposed.hpwl = 0;
    if (model.usesWirelength) {
      // Wirelength is most of the work. Skip it for a plan that is lost already and cannot be the best.
      const bound = model.of(proposed);
      const mayBeBest = this.instance.excess(proposed.width, proposed.height) <= best.excess;
      if (bound > limit && !mayBeBest) return bound;
      proposed.hpwl = this.wirelength.measure(layout);
    }
    best.offerMeasured(layout, proposed.width, proposed.height, proposed.hpwl);
    return model.of(proposed);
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
  }

  lastMove(): Move {
    return this.moves.describe();
  }

  snapshot(): Snapshot {
    const { tree } = this.moves;
    const layout = this.moves.layout.clone();
    this.packer.pack(tree, layout);
    return { layout, tree: tree.data.slice() };
  }

  private fits({ width, height }: Terms): boolean {
    return this.instance.excess(width, height) === 0;
  }
}
