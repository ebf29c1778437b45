/** Each kind of constraint, on designs cut from a square, with the default budget. */
import { median } from 'd3-array';
import { checkPlan } from '../src/engine/floorplan/checker';
import { plantedDesign, type Traits } from '../src/engine/floorplan/constrained/planted';
import type { Rules } from '../src/engine/floorplan/design';
import { finish, FREE, start } from '../src/engine/floorplan/test-designs';
import { formatPercent } from '../src/formats/numbers';
import { withRange } from './spread';
import { printTable, seeds } from './table';

type Case = [name: string, blocks: number, traits: Traits, rules?: (side: number) => Partial<Rules>];

const square = (whitespace: number) => (side: number) => {
  const width = Math.ceil(side * Math.sqrt(1 + whitespace));
  return { outline: { width, height: width } };
};

const AREA: Case[] = [
  ['None', 50, {}],
  ['Aspect 1.9 to 2', 50, {}, () => ({ aspectRange: { min: 1.9, max: 2 } })],
  ['Limit on width', 50, {}, (side) => ({ limit: { width: side } })],
  ['Limit on height', 50, {}, (side) => ({ limit: { height: side } })],
  ['Whole soft shapes', 50, { soft: 1, integer: true }],
  ['Edges', 50, { edges: 0.5 }],
  ['Regions', 50, { regions: 0.2 }],
  ['Symmetry, 2 groups', 30, { groups: 2 }],
  ['Symmetry, 5 groups', 110, { groups: 5 }],
];
const WIRES: Case[] = [
  ['None, 10% whitespace', 30, {}, square(0.1)],
  ['Whole soft shapes and fixed blocks, 5%', 30, { soft: 1, fixed: 0.15, integer: true }, square(0.05)],
  ['Edges and regions, 10%', 30, { edges: 0.5, regions: 0.2 }, square(0.1)],
  ['Symmetry, 15%', 30, { groups: 2 }, square(0.15)],
  [
    'All together, 20%',
    30,
    { groups: 1, edges: 0.3, regions: 0.1, fixed: 0.05, soft: 0.3, integer: true },
    square(0.2),
  ],
];

function row([name, count, traits, rulesFor]: Case, nets: boolean) {
  const runs = seeds(5).map((seed) => {
    const { design, plan, side } = plantedDesign(seed, count, { ...traits, nets });
    const rules = { ...FREE, ...rulesFor?.(side) };
    const planner = finish(start(design, rules, { seed, budget: undefined }, () => performance.now()));
    const { legal, deadSpace, weightedHpwl = 0 } = checkPlan(design, rules, planner.bestPlan());
    const figure = nets ? weightedHpwl / (checkPlan(design, rules, plan).weightedHpwl ?? 0) : deadSpace;
    return { legal, figure, seconds: planner.annealer.seconds };
  });
  return {
    Constraints: name,
    Blocks: count,
    Legal: `${runs.filter(({ legal }) => legal).length}/${runs.length}`,
    'Median (range)': withRange(
      runs.map(({ figure }) => figure),
      formatPercent,
    ),
    Seconds: median(runs, ({ seconds }) => seconds)?.toFixed(1) ?? '',
  };
}

export function constraintsBenchmark(): void {
  printTable(
    'Dead space, where the square as cut has none',
    AREA.map((each) => row(each, false)),
  );
  printTable(
    'Weighted wirelength in an outline, against that of the square as cut',
    WIRES.map((each) => row(each, true)),
  );
}
