/** What a mixed-size design gives before anything is placed: die, core, rows, blockages and regions. */
import type { Rect } from '../../engine/geometry';
import { rowBox, type MixedDesign } from '../../engine/macro/design';
import type { Box, Mark } from '../marks';
import { RULE } from '../palette';

const boxes = (rects: Rect[], style: Partial<Box>) =>
  rects.map(({ x, y, w, h }): Mark => ({ kind: 'box', x, y, w, h, ...style }));

/** What lies under the cells, and what over them. */
export function drawGround({ core, notches, die, rows, blockages }: MixedDesign): [Mark[], Mark[]] {
  const under = [
    ...boxes([core], { fill: 'wash', stroke: 'faint', meaning: 'Core' }),
    ...boxes(notches, { fill: 'paper', stroke: 'paper', width: 2 }),
    ...boxes(die?.notches ?? [], { fill: 'faint', stroke: 'ink', meaning: 'Outside the die' }),
    ...boxes(rows.map(rowBox), {
      stroke: 'faint',
      width: 0.6,
      detail: true,
      meaning: 'Rows, when zoomed in',
    }),
    ...boxes(die ? [die.box] : [], { stroke: 'ink', width: 1.5, meaning: 'Die' }),
  ];
  return [under, boxes(blockages, { fill: 'ink', stroke: 'ink', opacity: 0.35, meaning: 'Blockage' })];
}

export function drawRegions({ regions }: MixedDesign): Mark[] {
  return boxes(regions, { stroke: RULE, width: 2, dashed: true, meaning: 'Region' });
}
