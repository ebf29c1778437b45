/** Codes outside a search: packing one as it is written, and finding one for a plan. */
import { shapesFor } from '../constrained/whole-shapes';
import type { Rules } from '../design';
import { Instance } from '../instance';
import type { Layout } from '../layout';
import { expressionFromLayout } from '../slicing/from-layout';
import { areaShareOf, type Aim } from '../slicing/root-shape';
import { Slicing } from '../slicing/slicing';
import { BStarTree } from '../tree/b-star-tree';
import { treeFromLayout } from '../tree/from-layout';
import { TreeMoves } from '../tree/moves';
import { CornerBlockList } from './corner-block-list';
import { listFromLayout } from './corner-rooms';
import { pairFromLayout } from './pair-relations';
import type { Code, Representation, RepresentationName, ShapedCode } from './representation';
import { SequencePairMoves } from './sequence-pair-moves';

type Model = Aim & { rules: Rules };

interface Coding {
  /** It must have `load`. */
  create(instance: Instance, layout: Layout, aim: Aim): Representation;
  /** The data of a code that packs to about this arrangement. */
  nearest(layout: Layout): Code['data'];
}

const CODINGS: Record<RepresentationName, Coding> = {
  'b-star-tree': {
    create: (instance, layout) => new TreeMoves(instance, BStarTree.complete(instance.count), layout),
    nearest: (layout) => treeFromLayout(layout).data,
  },
  'sequence-pair': {
    create: (instance, layout) => new SequencePairMoves(instance, layout),
    nearest: (layout) => pairFromLayout(layout).data,
  },
  'corner-block-list': {
    create: (instance, layout) => new CornerBlockList(instance, layout),
    nearest: listFromLayout,
  },
  slicing: {
    create: (instance, _, aim) => new Slicing(instance, areaShareOf(aim)),
    nearest: expressionFromLayout,
  },
};

/** Lengths that differ by less than this share of the plan's size are the same. */
const ROUNDING = 1e-9;

/** The same code, with its blocks in their places. */
export function packCode(code: ShapedCode, model: Model): ShapedCode {
  const { design, rules } = model;
  const layout = code.layout.clone();
  const instance = new Instance({ ...design, nets: [] }, rules, rules.outline, shapesFor(design, rules));
  const packer = CODINGS[code.representation].create(instance, layout, model);
  packer.load?.(code.data);
  packer.pack(layout);
  return { ...code, layout };
}

export function packsTo(code: ShapedCode, plan: Layout, model: Model): boolean {
  const tolerance = ROUNDING * (plan.right() + plan.top());
  const { layout } = packCode(code, model);
  return (
    layout.turned.every((turned, block) => turned === plan.turned[block]) &&
    layout.data.every((value, at) => Math.abs(value - plan.data[at]) <= tolerance)
  );
}

export function nearestCode(representation: RepresentationName, layout: Layout): ShapedCode {
  return { representation, data: CODINGS[representation].nearest(layout), layout };
}
