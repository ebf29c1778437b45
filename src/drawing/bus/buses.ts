import type { Bus, PlacedBus } from '../../engine/bus/buses';
import type { Design, PlacedBlock, Rules } from '../../engine/floorplan/design';
import { centreOf, type Rect } from '../../engine/geometry';
import { drawPlan } from '../floorplan/plan';
import type { Drawing, Mark } from '../marks';
import { ON_FILL, seriesColour, type Colour } from '../palette';

/** Blocks are pale, to leave colour to the buses. */
const ON_A_BUS: Colour = '#d5e0ef';
const ON_NONE: Colour = '#f0e8d6';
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
  const fills = plan.map((_, block) => (served.has(block) ? ON_A_BUS : ON_NONE));
  const { bounds, marks } = drawPlan(design, rules, plan, { fills });
  const lit = buses.filter(({ blocks }) => inFocus.every((block) => blocks.includes(block)));
  const overlay = buses.flatMap((bus, index) => {
    const strip = placed.find(({ name }) => name === bus.name);
    const blocks = bus.blocks.map((block) => plan[block]);
    const strength = lit.length === 0 || lit.includes(bus) ? 1 : 0.2;
    return strip ? drawStrip(strip, blocks, seriesColour(index), strength) : drawUnassigned(blocks, strength);
  });
  return { bounds, marks: [...marks, ...overlay] };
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
    { kind: 'box', x, y, w, h, fill: colour, opacity: 0.45 * strength },
    { kind: 'box', x, y, w, h, stroke: colour, width: 1, opacity: strength },
    ...taps.map((tap): Mark => ({
      kind: 'dot',
      ...tap,
      radius: 3.5,
      fill: colour,
      stroke: ON_FILL,
      width: 1,
      opacity: strength,
    })),
  ];
}

function drawUnassigned(blocks: Rect[], strength: number): Mark[] {
  const points = blocks.map(centreOf).sort((a, b) => a.x + a.y - b.x - b.y);
  return [
    { kind: 'line', points, stroke: 'danger', width: 1.5, dashed: true, opacity: strength },
    ...points.map((point): Mark => ({
      kind: 'dot',
      ...point,
      radius: 2.5,
      fill: 'danger',
      opacity: strength,
    })),
  ];
}
