import type { WirePath } from '../../engine/array/wire-path';
import type { Design, PlacedBlock, Rules } from '../../engine/floorplan/design';
import { centreOf, type Placement } from '../../engine/geometry';
import { drawPlan } from '../floorplan/plan';
import { hexOf, mixed } from '../ink';
import type { Drawing, Line, Mark } from '../marks';
import { ROLE_COLOURS, type Colour } from '../palette';

/** Blue through green to yellow: lighter along the array. */
const RAMP = [
  [140, 182, 227],
  [150, 218, 200],
  [246, 230, 150],
];

export function stageFills(count: number): Colour[] {
  return Array.from({ length: count }, (_, stage): Colour => {
    const along = ((RAMP.length - 1) * stage) / count;
    const [from, to] = RAMP.slice(Math.floor(along));
    return hexOf(mixed(from, to, along % 1));
  });
}

// The fills are pale in both themes, so the arrows keep their light-theme colours.
const ARROW: Line = {
  kind: 'line',
  points: [],
  arrow: true,
  width: 1.5,
  stroke: ROLE_COLOURS.muted,
  meaning: 'Wire',
};
const BLOCKED: Line = { ...ARROW, stroke: ROLE_COLOURS.danger, dashed: true, meaning: 'Blocked wire' };
const LONGEST = 'series1';
export const SNAKE_KEY: Mark[] = [
  ...RAMP.map((colour): Mark => ({
    kind: 'box',
    x: 0,
    y: 0,
    w: 1,
    h: 1,
    fill: hexOf(colour),
    meaning: 'First stage to last',
  })),
  ARROW,
  BLOCKED,
  { kind: 'line', points: [], stroke: LONGEST, width: 3, meaning: 'Longest wire path' },
];

/** The plan, with an arrow from each stage to the next. Those of the `blocked` stages are marked. */
export function drawSnake(
  { design, rules }: { design: Design; rules: Rules },
  plan: PlacedBlock[],
  blocked: number[],
): Drawing {
  const { bounds, marks } = drawPlan(design, rules, plan, { fills: stageFills(plan.length) });
  const arrows = plan.slice(1).map((next, stage): Mark => {
    const [from, to] = [plan[stage], next].map(centreOf);
    // Each end stops short of the centre, where the name is.
    const towards = (own: Placement, start: typeof from, end: typeof from) => {
      const [dx, dy] = [end.x - start.x, end.y - start.y];
      const share = 0.3 * Math.min(own.w / Math.abs(dx), own.h / Math.abs(dy), 1.5);
      return { x: start.x + share * dx, y: start.y + share * dy };
    };
    const points = [towards(plan[stage], from, to), towards(next, to, from)];
    return { ...(blocked.includes(stage) ? BLOCKED : ARROW), points };
  });
  return { bounds, marks: [...marks, ...arrows] };
}

export function drawWirePath({ points }: WirePath, colour: Colour): Mark[] {
  const ends = [points[0], points[points.length - 1]];
  return [
    { kind: 'line', points, stroke: 'paper', width: 6 },
    { kind: 'line', points, stroke: colour, width: 3.5 },
    ...ends.map(({ x, y }): Mark => ({ kind: 'dot', x, y, radius: 4.5, fill: colour, stroke: 'paper' })),
  ];
}

export function drawLongestPath(paths: WirePath[]): Mark[] {
  return drawWirePath(
    paths.reduce((longest, path) => (path.length > longest.length ? path : longest)),
    LONGEST,
  );
}
