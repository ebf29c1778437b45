/** A T-tree with a row for each task, so that every name can be read, beside the sum that gives its start. */
import type { PlacedTask } from '../../engine/temporal/tasks';
import { ALONG_X, ALONG_Y, LATER, NONE, type TTree } from '../../engine/temporal/tree/t-tree';
import { formatNumber } from '../../formats/numbers';
import { textWidth } from '../labels';
import type { Drawing, Line, Mark, Text } from '../marks';
import type { Colour } from '../palette';
import { shortener } from '../short-names';

/** By direction. */
export const TREE_EDGES = (
  [
    ['series0', 'Starts when its parent ends'],
    ['series1', 'With it, further in y'],
    ['series2', 'With it, further in x'],
  ] as const
).map(([stroke, meaning]): Line => ({ kind: 'line', points: [], stroke, width: 2, meaning }));

export const LEAST_ROW = 13;
const MOST_ROW = 48;

interface Row {
  task: number;
  lane: number;
  /** Its parent's row, and how it hangs from that. */
  parent?: { row: number; direction: number };
}

/** What follows in time stays in its parent's lane. What starts with the parent branches off first. */
function rowsOf(tree: TTree): Row[] {
  const rows: Row[] = [];
  const waiting: Row[] = [{ task: tree.taskAt[tree.root], lane: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const row = rows.push(next) - 1;
    const children = tree.childrenOf(tree.nodeOf[next.task]);
    let { lane } = next;
    for (const direction of [LATER, ALONG_X, ALONG_Y]) {
      if (children[direction] === NONE) continue;
      if (direction !== LATER) lane++;
      waiting.push({ task: tree.taskAt[children[direction]], lane, parent: { row, direction } });
    }
  }
  return rows;
}

export function drawTTree(
  tree: TTree,
  tasks: PlacedTask[],
  fills: Colour[],
  width: number,
  height: number,
): Drawing {
  const rows = rowsOf(tree);
  const pitch = Math.min(MOST_ROW, height / (rows.length + 1));
  const radius = Math.max(4.5, pitch / 5);
  const starts = rows.map(({ task, parent }) => {
    const start = formatNumber(tasks[task].t);
    if (parent?.direction !== LATER) return start;
    const { t, duration } = tasks[rows[parent.row].task];
    return `${formatNumber(t)} + ${formatNumber(duration)} = ${start}`;
  });
  const lastsAt = width - 10 - Math.max(...['Starts at', ...starts].map((text) => textWidth(text)));
  const lane = Math.min(0.8 * pitch, (0.35 * lastsAt) / Math.max(...rows.map((row) => row.lane)));
  const pointOf = (row: number) => ({
    x: radius + 1 + lane * rows[row].lane,
    y: height - (row + 1.5) * pitch,
  });
  const write = (text: string, x: number, y: number, align: Text['align'], fill: Colour = 'ink'): Mark => ({
    kind: 'text',
    text,
    x,
    y,
    align,
    fill,
  });

  const shorter = shortener(tasks.map(({ name }) => name));

  const stripes = rows.flatMap((_, row): Mark[] =>
    row % 2 ? [] : [{ kind: 'box', x: 0, y: pointOf(row).y - pitch / 2, w: width, h: pitch, fill: 'wash' }],
  );
  const edges = rows.flatMap(({ parent }, row): Mark[] => {
    if (!parent) return [];
    const [from, to] = [pointOf(parent.row), pointOf(row)];
    return [{ ...TREE_EDGES[parent.direction], points: [from, { x: to.x, y: from.y - pitch }, to] }];
  });
  const nodes = rows.flatMap(({ task, parent }, row): Mark[] => {
    const { x, y } = pointOf(row);
    const { name, duration } = tasks[task];
    const lasts = formatNumber(duration);
    const room = lastsAt - x - radius - 10 - textWidth(lasts);
    const shown = [name, ...shorter(name)].find((form) => textWidth(form) <= room) ?? '…';
    return [
      { kind: 'dot', x, y, radius, item: task, fill: fills[task], stroke: 'ink', width: 0.8 },
      write(shown, x + radius + 4, y, 'start'),
      write(lasts, lastsAt, y, 'end'),
      write(starts[row], width - 2, y, 'end', parent?.direction === LATER ? 'series0' : 'muted'),
    ];
  });
  const head = height - pitch / 2;
  const heads = [
    write('Task', 0, head, 'start', 'muted'),
    write('Lasts', lastsAt, head, 'end', 'muted'),
    write('Starts at', width - 2, head, 'end', 'muted'),
  ];
  return { bounds: { x: 0, y: 0, w: width, h: height }, marks: [...stripes, ...edges, ...nodes, ...heads] };
}
