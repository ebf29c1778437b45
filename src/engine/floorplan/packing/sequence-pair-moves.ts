import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import { indices } from '../../numeric';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { Code, Representation } from './representation';
import { SequencePair } from './sequence-pair';
import { ShapeMoves } from './shape-moves';

/** Unrestricted moves on a sequence pair. It has no place for pre-placed blocks. */
export class SequencePairMoves implements Representation {
  readonly pair: SequencePair;

  private readonly accepted: Int32Array;
  private readonly shapes: ShapeMoves;
  private operation = '';
  private block = 0;
  private other = 0;

  /** Blocks start out in rows that make a square. */
  constructor(
    instance: Instance,
    readonly layout: Layout,
  ) {
    const blocks = indices(instance.count);
    const rowOf = (block: number) => Math.floor(block / Math.ceil(Math.sqrt(blocks.length)));
    this.pair = new SequencePair(
      blocks.toSorted((a, b) => rowOf(b) - rowOf(a)),
      blocks,
    );
    this.accepted = this.pair.data.slice();
    this.shapes = new ShapeMoves(instance, layout);
  }

  get anyPossible(): boolean {
    return this.pair.count > 1;
  }

  apply(random: Random): void {
    const { pair, shapes } = this;
    const kind = random.next();
    if (kind < 0.25 && shapes.changeable.length > 0) {
      this.operation = shapes.apply(random);
      this.block = this.other = shapes.block;
      return;
    }
    const sequence = random.below(2);
    this.block = random.below(pair.count);
    this.other = (this.block + 1 + random.below(pair.count - 1)) % pair.count;
    if (kind < 0.6) {
      this.operation = 'move';
      pair.shift(sequence, this.block, pair.rank[sequence][this.other]);
      this.other = this.block;
      return;
    }
    const inBoth = kind > 0.7;
    this.operation = inBoth ? 'swap' : 'swap in one sequence';
    pair.swap(sequence, this.block, this.other);
    if (inBoth) pair.swap(1 - sequence, this.block, this.other);
  }

  keep(): void {
    this.accepted.set(this.pair.data);
    this.shapes.keep();
  }

  revert(): void {
    this.pair.data.set(this.accepted);
    this.shapes.revert();
  }

  describe(): Move {
    return { operation: this.operation, items: [...new Set([this.block, this.other])] };
  }

  pack(layout: Layout): Size {
    return this.pair.pack(layout);
  }

  code(): Code {
    return { representation: 'sequence-pair', data: this.pair.data.slice() };
  }

  load(data: Int32Array): void {
    this.pair.data.set(data);
    this.accepted.set(data);
  }
}
