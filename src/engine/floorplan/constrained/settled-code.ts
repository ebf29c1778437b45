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

  private readonly settler: Settler;

  constructor(
    private readonly instance: ConstrainedInstance,
    private readonly code: Representation,
  ) {
    this.layout = code.layout.clone();
    this.anyPossible = code.anyPossible;
    this.settler = new Settler(instance, this.layout);
  }

  apply(random: Random): void {
    this.code.apply(random);
  }

  keep(): void {
    this.code.keep();
  }

  revert(): void {
    this.code.revert();
  }

  describe(): Move {
    return this.code.describe();
  }

  pack(target: Layout): Size {
    const { instance, code, layout } = this;
    layout.copyFrom(code.layout);
    for (const group of instance.groups) for (const [a, b] of group.members) group.shapePair(layout, a, b);
    const packed = code.pack(layout);
    if (instance.holdsBlocks) this.settler.settle(packed);
    instance.stretch(layout);
    if (target !== layout) target.copyFrom(layout);
    return { width: layout.right(), height: layout.top() };
  }
}
