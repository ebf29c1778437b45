import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import type { Random } from '../../random';
import type { Layout } from '../layout';
import type { Representation } from '../packing/representation';
import type { ConstrainedInstance } from './constrained-instance';
import { Settler } from './settler';

/** Any representation, with each of its packings settled and stretched to keep the constraints. */
export class SettledCode implements Representation {
  readonly layout: Layout;
  readonly anyPossible: boolean;
  /** Unless blocks are settled, a plan that needs no stretching is just what its code packs to. */
  readonly code: Representation['code'];

  private readonly settler: Settler;

  constructor(
    private readonly instance: ConstrainedInstance,
    private readonly plain: Representation,
  ) {
    this.layout = plain.layout.clone();
    this.anyPossible = plain.anyPossible;
    this.code = instance.holdsBlocks ? undefined : plain.code?.bind(plain);
    this.settler = new Settler(instance, this.layout);
  }

  apply(random: Random): void {
    this.plain.apply(random);
  }

  keep(): void {
    this.plain.keep();
  }

  revert(): void {
    this.plain.revert();
  }

  describe(): Move {
    return this.plain.describe();
  }

  pack(target: Layout): Size {
    const { instance, plain, layout } = this;
    layout.copyFrom(plain.layout);
    for (const group of instance.groups) for (const [a, b] of group.members) group.shapePair(layout, a, b);
    const packed = plain.pack(layout);
    if (instance.holdsBlocks) this.settler.settle(packed);
    instance.stretch(layout);
    if (target !== layout) target.copyFrom(layout);
    return { width: layout.right(), height: layout.top() };
  }
}
