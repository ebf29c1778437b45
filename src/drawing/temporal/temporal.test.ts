import { describe, expect, test } from 'vitest';
import type { PlacedTask, Task } from '../../engine/temporal/tasks';
import { treeFromPlacement } from '../../engine/temporal/tree/from-placement';
import { examplePath, kilnJson } from '../../testing/kiln-command';
import { keyOf } from '../key';
import { textWidth } from '../labels';
import type { Box } from '../marks';
import { placeLabels } from '../place-labels';
import { drawGantt } from './gantt';
import { drawTTree, LEAST_ROW } from './t-tree';
import { arrowEnds, taskFills, taskKey } from './tasks';

function scheduled(file, ...flags) {
  const { tasks, precedence = [] } = kilnJson<{ tasks: (PlacedTask & Task)[]; precedence?: string[][] }>(
    'temporal',
    examplePath(`temporal/${file}`),
    '--moves',
    3000,
    ...flags,
  );
  const indexOf = (name) => tasks.findIndex((task) => task.name === name);
  const arcs = precedence.map(([from, to]) => ({ from: indexOf(from), to: indexOf(to) }));
  const graph = { name: file, tasks, precedence: arcs, nets: [] };
  return { graph, tasks, fills: taskFills(graph) };
}

const textsOf = ({ marks }) => marks.filter(({ kind }) => kind === 'text');

describe.each([['codec.csv'], ['fir.dot', '--device', '34x34'], ['solid-40.json']])('%s', (...input) => {
  test('every bar of a Gantt chart in the side pane has its name, clear of the other bars', () => {
    const { graph, tasks, fills } = scheduled(...input);
    const drawing = drawGantt(graph, tasks, fills, { width: 250, height: 320 });
    const bars = drawing.marks.filter((mark) => mark.kind === 'box' && mark.item !== undefined) as Box[];
    const sight = {
      camera: { x: 12, y: 332, scale: 1 },
      size: { width: 274, height: 344 },
      paint: () => '#808080',
    };
    expect(placeLabels(sight, drawing.marks).map(({ text }) => text)).toEqual(
      expect.arrayContaining(tasks.map(({ name }) => name)),
    );
    for (const [item, { name }] of tasks.entries()) {
      const { x, y, align } = textsOf(drawing).find(({ text }) => text === name);
      const width = textWidth(name);
      const left = x - { start: 0, middle: 0.5, end: 1 }[align] * width;
      const inRow = bars.filter((bar) => bar.y < y && y < bar.y + bar.h);
      expect(inRow.map((bar) => bar.item)).toContain(item);
      expect(
        inRow.filter((bar) => bar.item !== item && bar.x < left + width && left < bar.x + bar.w),
      ).toEqual([]);
    }
  });

  test('the T-tree gives each task a row, with a sum that comes to its start', () => {
    const { tasks, fills } = scheduled(...input);
    const texts = textsOf(
      drawTTree(treeFromPlacement(tasks), tasks, fills, 400, LEAST_ROW * (tasks.length + 1)),
    );
    for (const { name, t, duration } of tasks) {
      const { y } = texts.find(({ text }) => text === name);
      const row = texts.filter((other) => Math.abs(other.y - y) < LEAST_ROW - 1).map(({ text }) => text);
      expect(row).toEqual([name, String(duration), expect.stringMatching(new RegExp(`(^|= )${t}$`))]);
      const [before, lasts = 0] = row[2].split(/ [+=] /).map(Number);
      expect(before + lasts).toBe(t);
    }
  });
});

test('a Gantt chart with no room for names says where to find them', () => {
  const tasks = Array.from({ length: 99 }, (_, at) => ({
    name: `task${at}`,
    x: at,
    y: 0,
    t: 0,
    w: 1,
    h: 1,
    duration: 1,
    rotatable: true,
  }));
  const graph = { name: '', tasks, precedence: [], nets: [] };
  const drawing = drawGantt(graph, tasks, taskFills(graph), { width: 250, height: 200 });
  expect(textsOf(drawing).map(({ text }) => text)).toContain('Point at a bar for its name');
});

test('the key names the operations', () => {
  const tasks = ['load', 'mul', 'add', 'mul'].map((operation, at) => ({ name: `n${at}`, operation }));
  expect(keyOf(taskKey({ tasks } as never)).map(({ text }) => text)).toEqual(['load', 'mul', 'add']);
});

test('an arrow stands upright between stacked tasks, and otherwise crosses only the gap', () => {
  const task = (x, t) => ({ name: '', x, y: 0, w: 4, h: 2, t, duration: 1 });
  expect(arrowEnds(task(0, 0), task(2, 1)).map(({ x, y }) => [x, y])).toEqual([
    [3, 1],
    [3, 1],
  ]);
  expect(arrowEnds(task(0, 0), task(9, 1)).map(({ x }) => x)).toEqual([4, 9]);
});
