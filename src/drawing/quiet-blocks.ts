/** For plans whose subject is what lies over the blocks: they get tints of the theme, and leave colour to that. */
import type { Box, Mark } from './marks';
import type { Role } from './palette';

/** The look of a block, which serves as its sample in a key too. */
export function tinted(fill: Role, meaning: string): Box {
  return { kind: 'box', x: 0, y: 0, w: 1, h: 1, fill, opacity: fill === 'faint' ? 0.5 : 0.24, meaning };
}

export function quietBlocks(plan: Mark[], lookOf: (block: number) => Box): Mark[] {
  return plan.flatMap((mark): Mark[] => {
    if (mark.kind !== 'box' || mark.item === undefined || !mark.fill) return [mark];
    const { x, y, w, h, item, label } = mark;
    return [
      { ...lookOf(item), x, y, w, h, item, label },
      { kind: 'box', x, y, w, h, stroke: 'muted', width: 0.7, opacity: 0.7 },
    ];
  });
}
