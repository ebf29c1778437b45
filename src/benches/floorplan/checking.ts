import type { Checking } from '../../app/bench';
import { PLAN_RULES } from '../../jobs/check/rules';
import type { FloorplanTypes } from '../../jobs/floorplan/spec';

const AIMS = ['objective', 'alpha', 'whitespace', 'aspect', 'outline', 'aspectRange'];

export const checking: Checking<FloorplanTypes> = {
  rules: PLAN_RULES,
  problem({ design: { blocks, pads, nets, symmetry, integer, course }, rules, areaShare, alpha }) {
    const stated = blocks.map((block) => ({
      ...block,
      placement: block.fixed ? block.placement : undefined,
    }));
    return JSON.stringify([stated, pads, nets, symmetry, integer, course, rules, areaShare, alpha]);
  },
  /** With nets and no outline, Kiln would go for area. It is asked for shorter wires in the room that the plan takes. */
  challenge({ design }, { legal, blocks }, options) {
    const isAimed = AIMS.some((name) => options[name] !== undefined);
    if (isAimed || design.outline || design.aspectRange || design.nets.length === 0) return {};
    if (!legal) return { objective: 'wirelength' };
    const width = Math.max(...blocks.map(({ x, w }) => x + w));
    return { outline: `${width}x${Math.max(...blocks.map(({ y, h }) => y + h))}` };
  },
};
