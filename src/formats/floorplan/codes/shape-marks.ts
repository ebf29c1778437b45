/** The marks after a name: `a'` is turned, and `a:12` is a soft block 12 wide. `a:12x7` gives its height too. */
import type { Block, Rules } from '../../../engine/floorplan/design';
import type { Layout } from '../../../engine/floorplan/layout';
import type { Placement } from '../../../engine/geometry';
import { formatNumber } from '../../numbers';
import { quote } from '../../wording';
import type { Fail, Token } from './tokens';

const SLACK = 1 + 1e-9;

const differ = (a: number, b: number) => Math.abs(a - b) > 1e-14 * a;

export function shapeOf(block: Block, word: Token, rules: Rules, fail: Fail): Placement {
  const { soft, fixed, placement } = block;
  const { turned, sides } = word;
  const name = quote(block.name);
  if (fixed && placement) {
    if (turned || sides)
      fail(word, `${name} is pinned, so it keeps its shape.`, 'Leave out its marks, or unpin it.');
    return placement;
  }
  if (turned && !(block.rotatable && rules.rotation))
    fail(word, `${name} may not turn.`, `Leave out the '${block.rotatable ? ', or allow rotation' : ''}.`);
  const place = { x: 0, y: 0, orientation: turned ? 'E' : 'N' } as const;
  if (!sides)
    return { ...place, w: turned ? block.height : block.width, h: turned ? block.width : block.height };
  if (!soft)
    return fail(
      word,
      `${name} is a hard block, so its width cannot be chosen.`,
      "Leave out the width. A ' after the name turns it.",
    );

  const [w, h = soft.area / w] = sides;
  const [low, high] = turned ? [1 / soft.maxAspect, 1 / soft.minAspect] : [soft.minAspect, soft.maxAspect];
  if (!(h / w <= high * SLACK && h / w >= low / SLACK && w * h * SLACK >= soft.area)) {
    const [least, most] = [high, low].map((aspect) => formatNumber(Math.sqrt(soft.area / aspect)));
    fail(
      word,
      `${name} cannot take this shape.`,
      `Its area is ${formatNumber(soft.area)}, and its width lies between ${least} and ${most}.`,
    );
  }
  return { ...place, w, h };
}

/** Widths have every digit, or the code would pack to another plan. */
export function marksOf({ soft, fixed, width, height }: Block, layout: Layout, block: number): string {
  if (fixed) return '';
  const [w, h, turned] = [layout.w[block], layout.h[block], layout.turned[block]];
  const turn = turned ? "'" : '';
  if (!soft || !(differ(w, turned ? height : width) || differ(h, turned ? width : height))) return turn;
  return differ(h, soft.area / w) ? `${turn}:${w}x${h}` : `${turn}:${w}`;
}
