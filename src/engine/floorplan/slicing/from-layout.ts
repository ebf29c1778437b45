import { indices } from '../../numeric';
import type { Layout } from '../layout';
import { H, normalise, V, type Expression } from './expression';

/** Cuts the plan in two, and each part again. Where no straight cut exists, it takes the one that blocks reach least across. */
export function expressionFromLayout({ x, y, w, h, count }: Layout): Expression {
  const axes = [
    { operator: V, start: x, length: w },
    { operator: H, start: y, length: h },
  ];
  const backwards: number[] = [];
  const pending = [indices(count)];
  for (let blocks = pending.pop(); blocks; blocks = pending.pop()) {
    let best = { across: Infinity, token: blocks[0], order: blocks, split: 0 };
    for (const { operator, start, length } of axes) {
      const order = blocks.toSorted((a, b) => start[a] - start[b]);
      let reach = -Infinity;
      for (let split = 1; split < order.length; split++) {
        reach = Math.max(reach, start[order[split - 1]] + length[order[split - 1]]);
        const across = Math.max(0, reach - start[order[split]]);
        if (across < best.across) best = { across, token: operator, order, split };
      }
    }
    backwards.push(best.token);
    if (best.split > 0) pending.push(best.order.slice(0, best.split), best.order.slice(best.split));
  }
  return normalise(Int32Array.from(backwards).reverse());
}
