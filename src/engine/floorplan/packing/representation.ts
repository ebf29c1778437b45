import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import type { Random } from '../../random';
import type { Layout } from '../layout';

export const REPRESENTATIONS = ['b-star-tree', 'sequence-pair', 'corner-block-list', 'slicing'] as const;
export type RepresentationName = (typeof REPRESENTATIONS)[number];

/** What a representation holds, apart from the blocks' shapes. Each has its own form of `data`. */
export interface Code {
  representation: RepresentationName;
  data: Int32Array<ArrayBuffer>;
}

/** A code with its blocks' shapes and, once it is packed, their places. */
export interface ShapedCode extends Code {
  layout: Layout;
}

/** A code for overlap-free plans, with its moves. Each `apply` is followed by `keep` or `revert`. */
export interface Representation {
  /** Holds the blocks' shapes, and after `pack` their places. */
  readonly layout: Layout;
  readonly anyPossible: boolean;
  apply(random: Random): void;
  keep(): void;
  revert(): void;
  describe(): Move;
  /** Places the blocks of `layout`, or of a copy of it. The size is valid until the next call. */
  pack(layout: Layout): Size;
  /** A copy of the present code. One that moves blocks after packing them has none. */
  code?(): Code;
  /** Takes the data of such a code as its accepted state. */
  load?(data: Int32Array): void;
}
