/** What a floorplanner needs to keep constraints. Only a design that has some loads it. */
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Toolkit } from '../search';
import { constrained, ConstrainedInstance } from './constrained-instance';
import { ConstrainedStrip } from './constrained-strip';
import { constrainedRecipe, effortFor } from './recipe';
import { relax } from './relax';
import { SettledCode } from './settled-code';

/** With so few, the best plan may have any aspect, and its width is that of one row of blocks. */
const FEW_BLOCKS = 12;

export const toolkit: Toolkit = {
  instance: (design, rules) => new ConstrainedInstance(design, rules),
  represent: (instance, code) => (instance.mayBreach ? new SettledCode(constrained(instance), code) : code),
  strip({ instance, best, random }, width, goal, guide) {
    const isSmall = goal === 'shrink' && instance.count <= FEW_BLOCKS;
    return new ConstrainedStrip(
      constrained(instance),
      isSmall ? rowWidth(instance, random) : width,
      goal,
      best,
      guide,
    );
  },
  relax,
  recipe: (search) => constrainedRecipe(search, constrained(search.instance)),
  effort: (instance, settings) => effortFor(constrained(instance), settings),
};

function rowWidth(instance: Instance, random: Random): number {
  const layout = instance.initialLayout();
  const share = random.next() ** 2;
  let width = 0;
  for (const block of instance.movable) {
    if (random.chance(0.5)) instance.shapes.turn(layout, block);
    if (random.chance(share)) width += layout.w[block];
  }
  return Math.max(width, constrained(instance).leastWidth);
}
