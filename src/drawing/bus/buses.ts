import type { Bus, PlacedBus } from '../../engine/bus/buses';
import type { Design, PlacedBlock, Rules } from '../../engine/floorplan/design';
import { centreOf, type Rect } from '../../engine/geometry';
import { drawPlan } from '../floorplan/plan';
import type { Dot, Drawing, Line, Mark } from '../marks';
import { seriesColour, type Colour } from '../palette';
import { quietBlocks, tinted } from '../quiet-blocks';

const ON_A_BUS = tinted('faint', 'On a bus');
const ON_NONE = { ...tinted('series4', 'On none'), opacity: 0.13 };
const TAP: Dot = {
  kind: 'dot',
  x: 0,
  y: 0,
  radius: 3.5,
  fill: 'paper',
  stroke: 'ink',
  width: 1.2,
  meaning: 'Serves this block',
};
const UNASSIGNED: Line = {
  kind: 'line',
  points: [],
  stroke: 'danger',
  width: 1.5,
  dashed: true,
  meaning: 'Not assigned',
};
export const BUS_KEY: Mark[] = [
  ...[0, 1, 2].map((bus) => ({ ...tinted(seriesColour(bus), 'Buses'), opacity: 0.6 })),
  TAP,
  UNASSIGNED,
  ON_A_BUS,
  ON_NONE,
];
export const OUTLINE_KEY: Mark[] = [
  { kind: 'box', x: 0, y: 0, w: 1, h: 1, stroke: 'ink', meaning: 'Outline' },
  { kind: 'box', x: 0, y: 0, w: 1, h: 1, stroke: 'danger', meaning: 'Sticks out' },
];

/** The room across a bus for its name, relative to the plan's side. */
const NAME_ROOM = 0.03;
/** How far along its block a dot lies: clear of the label in the middle. */
const TAP_AT = 0.2;

interface BusDesign {
  design: Design;
  rules: Rules;
  buses: Bus[];
}

/** The plan with its buses over it. If a bus passes through all the blocks `inFocus`, the other buses fade. */
export function drawBusPlan(
  { design, rules, buses }: BusDesign,
  plan: PlacedBlock[],
  placed: PlacedBus[],
  inFocus: number[] = [],
): Drawing {
  const served = new Set(buses.flatMap(({ blocks }) => blocks));
  const { bounds, marks } = drawPlan(design, rules, plan);
  const ground = quietBlocks(marks, (block) => (served.has(block) ? ON_A_BUS : ON_NONE));
  const lit = buses.filter(({ blocks }) => inFocus.every((block) => blocks.includes(block)));
  const overlay = buses.flatMap((bus, index) => {
    const strip = placed.find(({ name }) => name === bus.name);
    const blocks = bus.blocks.map((block) => plan[block]);
    const strength = lit.length === 0 || lit.includes(bus) ? 1 : 0.2;
    return strip ? drawStrip(strip, blocks, seriesColour(index), strength) : drawUnassigned(blocks, strength);
  });
  const names = placed
    .filter(({ name }) => lit.length === 0 || lit.some((bus) => bus.name === name))
    .map((strip) => drawName(strip, NAME_ROOM * Math.max(bounds.w, bounds.h)));
  return { bounds, marks: [...ground, ...overlay, ...names] };
}

function drawName(strip: PlacedBus, room: number): Mark {
  const { x, y } = centreOf(strip);
  const [w, h] = strip.direction === 'vertical' ? [room, strip.h] : [strip.w, room];
  return { kind: 'box', x: x - w / 2, y: y - h / 2, w, h, label: strip.name, priority: -1 };
}

/** A dot marks each block that the bus serves, as against those it only passes over. */
function drawStrip(strip: PlacedBus, blocks: Rect[], colour: Colour, strength: number): Mark[] {
  const { x, y, w, h } = strip;
  const middle = centreOf(strip);
  const taps = blocks.map((block) =>
    strip.direction === 'vertical'
      ? { x: middle.x, y: block.y + TAP_AT * block.h }
      : { x: block.x + TAP_AT * block.w, y: middle.y },
  );
  return [
    { kind: 'box', x, y, w, h, fill: colour, opacity: 0.3 * strength },
    { kind: 'box', x, y, w, h, stroke: colour, width: 1.2, opacity: strength },
    ...taps.map((tap) => ({ ...TAP, ...tap, opacity: strength })),
  ];
}

function drawUnassigned(blocks: Rect[], strength: number): Mark[] {
  const points = blocks.map(centreOf).sort((a, b) => a.x + a.y - b.x - b.y);
  return [
    { ...UNASSIGNED, points, opacity: strength },
    ...points.map((point): Mark => ({
      kind: 'dot',
      ...point,
      radius: 2.5,
      fill: 'danger',
      opacity: strength,
    })),
  ];
}
