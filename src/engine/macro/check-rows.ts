import type { Rect } from '../geometry';
import type { Row } from './design';

/** The row on one of whose sites a box begins, if rows lie under all of it. `rows` are sorted by y, and then by x. */
export function rowUnder(rows: Row[], box: Rect, slack: number): Row | undefined {
  const first = rowsAt(rows, box.y, slack).find((row) => {
    const site = Math.round((box.x - row.x) / row.siteWidth);
    return site >= 0 && site < row.sites && Math.abs(row.x + site * row.siteWidth - box.x) <= slack;
  });
  for (let y = box.y; first && y < box.y + box.h - slack;) {
    const level = rowsAt(rows, y, slack);
    let reached = box.x;
    for (const { x, sites, siteWidth } of level)
      if (x <= reached + slack) reached = Math.max(reached, x + sites * siteWidth);
    if (level.length === 0 || reached < box.x + box.w - slack) return undefined;
    y = Math.max(y + slack, level[0].y + level.reduce((most, { height }) => Math.max(most, height), 0));
  }
  return first;
}

function rowsAt(rows: Row[], y: number, slack: number): Row[] {
  let [from, to] = [0, rows.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (rows[middle].y < y - slack) from = middle + 1;
    else to = middle;
  }
  while (to < rows.length && rows[to].y <= y + slack) to++;
  return rows.slice(from, to);
}
