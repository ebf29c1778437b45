/** The rooms that each block of a corner block list covers, and the list that comes nearest to a plan. */
import type { Layout } from '../layout';
import { columnsOf, FROM_THE_TOP } from './corner-block-list';
import { pairFromLayout } from './pair-relations';

/** By place in the list: the blocks that are covered, from the corner on. A cover of more than there are is cut short. */
export function coveredRooms(data: Int32Array): number[][] {
  const [order, side, cover] = columnsOf(data);
  const rooms: number[][] = [[], []];
  return Array.from(order, (block, at) => {
    const covered = rooms[side[at]].splice(-1 - cover[at]).reverse();
    for (const along of rooms) along.push(block);
    return covered;
  });
}

/** Blocks enter from the lower left on, each by the side and cover that bring it nearest to its place. */
export function listFromLayout(layout: Layout): Int32Array<ArrayBuffer> {
  const data = new Int32Array(3 * layout.count);
  const [order, side, cover] = columnsOf(data);
  order.set(pairFromLayout(layout).order[1]);
  const { x, y, w, h } = layout;
  const rooms: number[][] = [[], []];
  order.forEach((block, at) => {
    let least = Infinity;
    rooms.forEach((along, from) => {
      const [across, up, depth] = from === FROM_THE_TOP ? [x, y, h] : [y, x, w];
      let base = 0;
      along.toReversed().forEach((room, more) => {
        base = Math.max(base, up[room] + depth[room]);
        const miss = Math.abs(across[room] - across[block]) + Math.abs(base - up[block]);
        if (miss < least) [least, side[at], cover[at]] = [miss, from, more];
      });
    });
    rooms[side[at]].splice(-1 - cover[at]);
    for (const along of rooms) along.push(block);
  });
  return data;
}
