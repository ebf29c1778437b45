import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { LikeSized } from '../like-sized';
import type { Code, Representation } from '../packing/representation';
import { BStarTree, NONE } from './b-star-tree';
import { Packer } from './packer';

type Operation = 'rotate' | 'move' | 'swap' | 'resize';

/** The paper's four perturbations of a B*-tree and its block shapes, and their undoing. */
export class TreeMoves implements Representation {
  private readonly packer: Packer;
  private readonly operations: Operation[];
  private readonly turnable: Int32Array;
  private readonly soft: Int32Array;
  private readonly acceptedTree: Int32Array;
  private readonly acceptedShapes: Layout;
  private operation: Operation = 'swap';
  private block = 0;
  private other = NONE;

  /** With `likeSized`, most swaps pair blocks of similar shape; the paper picks any two. */
  constructor(
    private readonly instance: Instance,
    readonly tree: BStarTree,
    readonly layout: Layout,
    private readonly likeSized?: LikeSized,
  ) {
    const { shapes, movable, count } = instance;
    this.turnable = movable.filter((block) => shapes.canTurn(block));
    this.soft = movable.filter((block) => shapes.isSoft[block]);
    this.packer = new Packer(instance);
    this.acceptedTree = tree.data.slice();
    this.acceptedShapes = layout.clone();
    this.operations = [];
    if (this.turnable.length > 0) this.operations.push('rotate');
    if (count > 1 && movable.length > 0) this.operations.push('move', 'swap');
    if (likeSized && movable.length > 1) this.operations.push('swap', 'swap');
    if (this.soft.length > 0) this.operations.push('resize');
  }

  get anyPossible(): boolean {
    return this.operations.length > 0;
  }

  apply(random: Random): void {
    const { tree, layout, instance } = this;
    this.operation = this.operations[random.below(this.operations.length)];
    this.other = NONE;
    if (this.operation === 'rotate') {
      this.block = this.turnable[random.below(this.turnable.length)];
      instance.shapes.turn(layout, this.block);
    } else if (this.operation === 'resize') {
      this.block = this.soft[random.below(this.soft.length)];
      instance.shapes.assign(layout, this.block, layout.turned[this.block], this.newWidth(random));
    } else {
      this.block = random.below(instance.count);
      this.other = (this.block + 1 + random.below(instance.count - 1)) % instance.count;
      if (this.operation === 'move') tree.move(this.block, this.other, random);
      else this.swap(random);
    }
  }

  keep(): void {
    this.acceptedTree.set(this.tree.data);
    this.copyShapes(this.layout, this.acceptedShapes);
  }

  revert(): void {
    this.tree.data.set(this.acceptedTree);
    this.copyShapes(this.acceptedShapes, this.layout);
  }

  describe(): Move {
    return {
      operation: this.operation,
      items: this.other === NONE ? [this.block] : [this.block, this.other],
    };
  }

  pack(layout: Layout): Size {
    this.packer.pack(this.tree, layout);
    return this.packer;
  }

  code(): Code {
    return { representation: 'b-star-tree', data: this.tree.data.slice() };
  }

  load(data: Int32Array): void {
    this.tree.data.set(data);
    this.acceptedTree.set(data);
  }

  private swap(random: Random): void {
    const { likeSized, block, layout, instance } = this;
    if (likeSized && !instance.isFixed[block] && random.chance(0.8)) {
      const other = likeSized.pick(block, random);
      this.other = other;
      if (layout.w[block] > layout.h[block] !== layout.w[other] > layout.h[other]) {
        instance.shapes.turn(layout, block);
        instance.shapes.turn(layout, other);
      }
    }
    this.tree.swap(block, this.other);
  }

  /** Half the time the block lines up with a neighbour in the tree; otherwise it changes a little. */
  private newWidth(random: Random): number {
    const { tree, layout, block } = this;
    const node = tree.nodeOf[block];
    const side = random.below(3);
    const neighbour = (side === 0 ? tree.parent : side === 1 ? tree.left : tree.right)[node];
    if (neighbour === NONE || random.chance(0.5)) {
      const factor = 1 + random.next() * random.next() * random.next();
      return random.chance(0.5) ? layout.w[block] * factor : layout.w[block] / factor;
    }
    const beside = tree.left[node] === neighbour || tree.left[neighbour] === node;
    const other = tree.blockAt[neighbour];
    return beside ? this.instance.shapes.widthAt(block, layout.h[other]) : layout.w[other];
  }

  private copyShapes(from: Layout, to: Layout): void {
    to.copyBlockFrom(from, this.block);
    if (this.other !== NONE) to.copyBlockFrom(from, this.other);
  }
}
