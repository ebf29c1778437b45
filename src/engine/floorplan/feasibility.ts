import { totalArea, type Design, type Rules } from './design';
import { checkPlan } from './checker';
import { Shapes } from './shapes';

/** A reason, known before any search, why no legal plan exists. */
export type Obstacle =
  | { kind: 'area'; needed: number; available: number }
  | { kind: 'too-large'; block: number; fitsTurned: boolean }
  | { kind: 'fixed-outside' | 'fixed-shape'; block: number }
  | { kind: 'fixed-overlap'; block: number; other: number };

export function findObstacles(design: Design, rules: Rules): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const { outline } = rules;
  const needed = totalArea(design);
  if (outline && outline.width * outline.height < needed * (1 - 1e-12)) {
    obstacles.push({ kind: 'area', needed, available: outline.width * outline.height });
  }

  const shapes = new Shapes(design, rules);
  const freelyTurned = design.blocks.map((block) => ({ ...block, rotatable: true }));
  const unrestricted = new Shapes({ ...design, blocks: freelyTurned }, { ...rules, rotation: true });
  design.blocks.forEach(({ fixed }, block) => {
    if (fixed || shapes.allows(block, 0) || shapes.allows(block, 1)) return;
    obstacles.push({ kind: 'too-large', block, fitsTurned: unrestricted.allows(block, 1) });
  });
  return [...obstacles, ...fixedBlockObstacles(design, rules)];
}

function fixedBlockObstacles(design: Design, rules: Rules): Obstacle[] {
  const blocks = design.blocks.filter((block) => block.fixed);
  const plan = blocks.flatMap(({ name, placement }) => (placement ? [{ name, ...placement }] : []));
  if (plan.length === 0) return [];
  const indexOf = (name: string) => design.blocks.findIndex((block) => block.name === name);
  const { violations } = checkPlan({ ...design, blocks, nets: [], symmetry: [] }, rules, plan);
  return violations.flatMap(({ kind, blocks: names }): Obstacle[] => {
    const [block, other] = names.map(indexOf);
    if (kind === 'overlap') return [{ kind: 'fixed-overlap', block, other }];
    return kind === 'outside' || kind === 'shape' ? [{ kind: `fixed-${kind}`, block }] : [];
  });
}
