/** A slicing tree's cuts on its plan. */
import { isOperator, V, type Expression } from '../../engine/floorplan/slicing/expression';
import type { Part } from '../../engine/floorplan/slicing/parts';
import type { Rect } from '../../engine/geometry';
import type { Mark } from '../marks';
import { faded } from './code-marks';

/** With more, thick lines would bury the blocks. */
const FEW_CUTS = 20;

/** Every cut, from wall to wall of its room. `pointed` is a place in the expression: all that lies outside its part fades. */
export function drawCuts(
  tokens: Expression,
  parts: Part[],
  plan: Rect[],
  pointed: number | undefined,
): Mark[] {
  const isInside = (at: number) => pointed === undefined || (parts[pointed].start <= at && at <= pointed);
  const usual = plan.length <= FEW_CUTS ? 3 : 1.5;
  const lines = parts.flatMap(({ operands }, at): Mark[] => {
    if (!operands) return [];
    const { x, y, w, h } = parts[operands[1]].room;
    const isUpright = tokens[at] === V;
    const points = [{ x, y }, isUpright ? { x, y: y + h } : { x: x + w, y }];
    const width = at === pointed ? 5 : pointed === undefined ? usual : 1.5;
    const [stroke, meaning] = isUpright ? (['series0', 'V cut'] as const) : (['series1', 'H cut'] as const);
    const line: Mark = { kind: 'line', points, stroke, width, opacity: isInside(at) ? 1 : 0.3, meaning };
    // A rim keeps it apart from a block of like colour.
    return width > 1.5 ? [{ kind: 'line', points, stroke: 'paper', width: width + 2 }, line] : [line];
  });
  if (pointed === undefined) return lines;
  const outside = [...tokens].filter((token, at) => !isOperator(token) && !isInside(at));
  return [
    ...faded(plan, outside),
    ...lines,
    { kind: 'box', ...parts[pointed].room, stroke: 'ink', width: 2 },
  ];
}
