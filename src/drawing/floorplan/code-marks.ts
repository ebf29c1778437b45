/** What the codes draw on their plan. */
import type { Relation } from '../../engine/floorplan/packing/pair-relations';
import { boundsOf, type Rect } from '../../engine/geometry';
import type { Drawing, Mark } from '../marks';
import { fillColour, ROLE_COLOURS, type Colour } from '../palette';

export const RELATION_FILLS: Record<Relation, Colour> = {
  left: fillColour(0),
  right: fillColour(1),
  above: fillColour(3),
  below: fillColour(2),
};
/** For the block that the others are seen from. */
export const NEUTRAL_FILL = ROLE_COLOURS.wash;

/** How far inside its block's sides a line runs. */
export function insetOf(plan: Rect[]): number {
  const { w, h } = boundsOf(plan);
  const sides = plan.map((block) => Math.min(block.w, block.h)).sort((a, b) => a - b);
  return Math.min(0.025 * Math.max(w, h), 0.15 * sides[sides.length >> 2]);
}

export function withMarks(drawing: Drawing, marks: Mark[]): Drawing {
  return { ...drawing, marks: drawing.marks.concat(marks) };
}

/** The plan with its blocks in other colours. */
export function recoloured(
  drawing: Drawing,
  look: (block: number) => Pick<Mark, 'fill' | 'meaning'>,
): Drawing {
  const marks = drawing.marks.map((mark) =>
    mark.kind === 'box' && mark.item !== undefined ? { ...mark, ...look(mark.item) } : mark,
  );
  return { ...drawing, marks };
}

export function faded(plan: Rect[], blocks: number[]): Mark[] {
  return blocks.map((block) => {
    const { x, y, w, h } = plan[block];
    return { kind: 'box', x, y, w, h, fill: 'paper', opacity: 0.75 };
  });
}

/** An arrow along each block of a longest path. End to end they span the plan. */
export function drawSpans(plan: Rect[], path: number[], across: boolean): Mark[] {
  const inset = insetOf(plan);
  return path.map((block) => {
    const { x, y, w, h } = plan[block];
    const points = across
      ? [x, x + w].map((at) => ({ x: at, y: y + inset }))
      : [y, y + h].map((at) => ({ x: x + inset, y: at }));
    return {
      kind: 'line',
      points,
      stroke: across ? ROLE_COLOURS.series0 : ROLE_COLOURS.series1,
      width: 2.5,
      arrow: true,
      meaning: across ? 'Longest path across' : 'Longest path upwards',
    };
  });
}
