import type { Placement } from '../geometry';
import type { Design, PlacedBlock, Rules } from './design';
import { Instance } from './instance';
import { Layout } from './layout';
import { treeFromLayout } from './tree/from-layout';
import { Packer } from './tree/packer';

/** Exchanges two nodes of the plan's B*-tree and packs it again, so the plan is free of overlap. */
export function swapBlocks(
  design: Design,
  rules: Rules,
  plan: Placement[],
  one: number,
  other: number,
): PlacedBlock[] {
  const instance = new Instance({ ...design, nets: [] }, rules);
  const layout = Layout.of(plan);
  const tree = treeFromLayout(layout);
  tree.swap(one, other);
  new Packer(instance).pack(tree, layout);
  return layout.toPlan(design);
}
