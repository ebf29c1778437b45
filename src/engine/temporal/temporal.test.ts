import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { strategyNamed } from '../../testing/strategy';
import { findCycle } from '../graph/order';
import { Random } from '../random';
import { criticalPath, crowdingBound, volumeBound } from './bounds';
import { Boxes } from './boxes';
import { checkSchedule } from './checker';
import { cutSolid } from './cut-solid';
import { TemporalPlanner } from './planner';
import { fidelityOf } from './tree/fidelity';
import { treeFromPlacement } from './tree/from-placement';
import { TreePacker } from './tree/packer';
import { ALONG_X, ALONG_Y, LATER, TTree } from './tree/t-tree';
import { Workload } from './workload';

const RULES = { rotation: true, reconfigurationCycles: 7512, communicationCycles: 360 };

function graphOf(sizes, arcs: number[][] = []) {
  const tasks = sizes.map(([w, h, duration, rotatable = true], at) => ({
    name: `t${at}`,
    w,
    h,
    duration,
    rotatable,
  }));
  return { name: 'test', tasks, precedence: arcs.map(([from, to]) => ({ from, to })), nets: arcs };
}

function plan(graph, rules, { name = 'tuned', moves = 3000, seed = 1, treeOnly = false, ...weights } = {}) {
  const minimise = rules.device ? 'time' : 'volume';
  const settings = {
    seed,
    budget: { moves },
    strategy: strategyNamed(name),
    excessWeight: 10,
    treeOnly,
    weights: { minimise, wirelength: 0, overhead: 0, ...weights },
  };
  const planner = new TemporalPlanner(graph, rules, settings as never, () => 0);
  while (!planner.annealer.done) planner.annealer.advance(1000);
  const tasks = planner.bestSchedule();
  return { tasks, tree: planner.bestTree(), ...checkSchedule(graph, rules, tasks) };
}

function pack(graph, tree, boxes = new Workload(graph, RULES).serialBoxes()) {
  const packer = new TreePacker(new Workload(graph, RULES));
  packer.schedule(tree, boxes);
  packer.place(tree, boxes);
  return boxes.toPlaced(graph.tasks);
}

function randomTree(graph, seed) {
  const random = new Random(seed);
  const count = graph.tasks.length;
  const tree = TTree.chain(Int32Array.from(graph.tasks.keys()));
  for (let move = 0; count > 1 && move < 5 * count; move++) {
    const task = random.below(count);
    tree.move(task, (task + 1 + random.below(count - 1)) % count, random.below(3), random);
  }
  return tree;
}

// Tenths are not exact in binary, which tests the tolerances.
const length = fc.oneof(
  fc.integer({ min: 1, max: 9 }),
  fc.integer({ min: 1, max: 90 }).map((tenths) => tenths / 10),
);
const sizes = fc.array(fc.tuple(length, length, length, fc.boolean()), { minLength: 1, maxLength: 25 });
const graphs = fc
  .tuple(sizes, fc.array(fc.tuple(fc.nat(24), fc.nat(24)), { maxLength: 60 }))
  .map(([all, pairs]) =>
    graphOf(
      all,
      pairs.filter(([from, to]) => from < to && to < all.length),
    ),
  );

describe('the T-tree', () => {
  test('puts each kind of child where the paper says', () => {
    const graph = graphOf([
      [4, 2, 3],
      [2, 2, 1],
      [3, 1, 2],
      [1, 2, 5],
    ]);
    const tree = TTree.rootedAt(0, 4);
    [LATER, ALONG_Y, ALONG_X].forEach((direction, at) => tree.link(at + 1, direction));
    expect(pack(graph, tree).map(({ x, y, t }) => [x, y, t].join())).toEqual([
      '0,0,0',
      '0,0,3',
      '0,2,0',
      '4,0,0',
    ]);
  });

  test('any tree packs without overlap', () => {
    const property = fc.property(sizes, fc.nat(), (all, seed) => {
      const graph = graphOf(all);
      expect(checkSchedule(graph, RULES, pack(graph, randomTree(graph, seed))).violations).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test('the tree of any placement keeps its start times', () => {
    const property = fc.property(graphs, (graph) => {
      const { tasks } = plan(graph, { ...RULES, device: { width: 14, height: 12 } }, { moves: 5 });
      const again = pack(graph, treeFromPlacement(tasks), Boxes.of(tasks));
      expect(again.map(({ t }) => t)).toEqual(tasks.map(({ t }) => expect.closeTo(t, 9)));
      expect(checkSchedule(graph, RULES, again).legal).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  test('a search on trees keeps the tree of its best plan, even of one that was turned to fit', () => {
    let turned = 0;
    const property = fc.property(
      graphs,
      fc.constantFrom(undefined, { width: 10, height: 30 }),
      (graph, device) => {
        const rules = { ...RULES, device };
        const { tasks, tree } = plan(graph, rules, { treeOnly: true, moves: 300 });
        const stored = TTree.ofTaskSlots(tree!.taskSlots())!;
        const fidelity = fidelityOf(stored, tasks, new Workload(graph, rules));
        expect(fidelity.misplaced).toBe(0);
        turned += Number(fidelity.turned);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 200 });
    expect(turned).toBeGreaterThan(0);
  });

  test('a tree that does not give a plan is known for one', () => {
    const graph = graphOf([
      [2, 2, 1],
      [2, 2, 1],
    ]);
    const fidelityAt = (x) => {
      const tasks = graph.tasks.map((task, at) => ({ ...task, x: at * x, y: 0, t: 0 }));
      return fidelityOf(treeFromPlacement(tasks), tasks, new Workload(graph, RULES)).misplaced;
    };
    expect([fidelityAt(2), fidelityAt(3)]).toEqual([0, 1]);
  });

  test.each([[[-1, 6, 3]], [[3, 0]], [[-1, 0, 0]], [[-1, 99]], [[-1, -1]]])(
    'the slots %j make no tree',
    (slots) => {
      expect(TTree.ofTaskSlots(slots)).toBeUndefined();
    },
  );

  test('a full grid of boxes packs back to itself', () => {
    const cuts = [
      [0, 2, 5, 6],
      [0, 4, 5, 7],
      [0, 1, 4, 6],
    ];
    const tasks = Array.from({ length: 27 }, (_, at) => {
      const [[x, w], [y, h], [t, duration]] = [at % 3, Math.floor(at / 3) % 3, Math.floor(at / 9)].map(
        (cell, axis) => [cuts[axis][cell], cuts[axis][cell + 1] - cuts[axis][cell]],
      );
      return { name: `t${at}`, x, y, t, w, h, duration };
    });
    expect(
      pack(graphOf(tasks.map(({ w, h, duration }) => [w, h, duration])), treeFromPlacement(tasks)),
    ).toEqual(tasks);
  });
});

describe.each([
  { name: 'tuned' },
  { name: 'tuned', treeOnly: true },
  { name: 'fast-sa' },
  { name: 'greedy', overhead: 1, wirelength: 1 },
])('%j', (settings) => {
  test('every result keeps precedence and the device, and respects the bounds', () => {
    const property = fc.property(
      graphs,
      fc.option(
        fc.record({ width: fc.integer({ min: 9, max: 20 }), height: fc.integer({ min: 9, max: 20 }) }),
        { nil: undefined },
      ),
      (graph, device) => {
        const { violations, time } = plan(graph, { ...RULES, device }, { ...settings, moves: 300 });
        expect(violations).toEqual([]);
        expect(time * (1 + 1e-9)).toBeGreaterThanOrEqual(
          Math.max(criticalPath(graph).length, device ? volumeBound(graph, device) : 0),
        );
      },
    );
    fc.assert(property, { seed: 3, numRuns: 30 });
  });
});

test.each([false, true])('a small solid is put together again (on the tree: %s)', (treeOnly) => {
  const { graph, solution } = cutSolid(6, new Random(4));
  expect(checkSchedule(graph, RULES, solution)).toMatchObject({ legal: true, deadSpace: 0 });
  expect(plan(graph, RULES, { moves: 60_000, treeOnly }).deadSpace).toBe(0);
});

test('overheads turn tasks to their narrow side, and lengthen none', () => {
  const graph = graphOf(
    [
      [8, 2, 1],
      [8, 2, 3],
    ],
    [[0, 1]],
  );
  expect(plan(graph, RULES, { name: 'classic', overhead: 1 })).toMatchObject({
    time: 4,
    reconfiguration: 4 * 7512,
    communication: 2 * 360,
    wirelength: 0,
  });
});

test('the checker finds each kind of fault', () => {
  const graph = graphOf(
    [
      [2, 1, 2, false],
      [2, 2, 1],
    ],
    [[0, 1]],
  );
  const placed = [
    { name: 't0', x: 0, y: 0, t: 0, w: 1, h: 2, duration: 2 },
    { name: 't1', x: 0.5, y: 1, t: 1, w: 2, h: 2, duration: 1 },
  ];
  const { violations } = checkSchedule(graph, { ...RULES, device: { width: 2, height: 9 } }, placed);
  expect(violations.map(({ kind }) => kind).sort()).toEqual(['outside', 'overlap', 'precedence', 'shape']);
});

test('a cycle is found without the nodes before and behind it', () => {
  const { precedence } = graphOf(
    [],
    [
      [3, 4],
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 1],
    ],
  );
  expect(findCycle(5, precedence).join('').repeat(2)).toMatch(/^(123123|231231|312312)$/);
  expect(findCycle(5, precedence.slice(0, -1))).toEqual([]);
});

describe('the crowding bound', () => {
  test('is never above the time of a legal schedule', () => {
    const side = fc.integer({ min: 9, max: 20 });
    const property = fc.property(graphs, side, side, (graph, width, height) => {
      const device = { width, height };
      const { time, legal } = plan(graph, { ...RULES, device }, { moves: 100 });
      expect(legal).toBe(true);
      expect(crowdingBound(graph)(device)).toBeLessThanOrEqual(time + 1e-9);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test('counts the turns of large tasks, and what comes before and after', () => {
    const large = [1, 2, 3, 4, 5];
    const graph = graphOf(
      [[1, 1, 1], ...large.map(() => [4, 4, 2]), [1, 1, 3]],
      large.flatMap((task) => [
        [0, task],
        [task, 6],
      ]),
    );
    const bounds = [4, 7, 8, 12].map((side) => crowdingBound(graph)({ width: side, height: side }));
    expect(bounds).toEqual([5, 5, 2, 1].map((turns) => 1 + 2 * turns + 3));
  });
});
