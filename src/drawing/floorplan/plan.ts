import type { Design, PlacedBlock, Rules } from '../../engine/floorplan/design';
import { byBlock, withParked } from '../../engine/floorplan/parking';
import { padPositions, pinPosition } from '../../engine/floorplan/pins';
import { boundsOf, type Placement, type Rect } from '../../engine/geometry';
import type { Drawing, Mark } from '../marks';
import { fillsByName, ON_FILL, type Colour } from '../palette';
import { drawViolations, type Located } from '../violations';

/** Pads further out than this many times the plan's size are drawn, but the view does not shrink to show them. */
const PAD_REACH = 1.5;

export function blockFills(design: Design): Colour[] {
  return fillsByName(design.blocks.map(({ name }) => name));
}

interface Layers {
  /** The checker's, once the plan has been checked. */
  violations?: Located[];
  fills?: Colour[];
}

/** The outline, the blocks and the pads. A block's mark picks its index. Blocks that `plan` lacks stand beside it. */
export function drawPlan(
  design: Design,
  rules: Rules,
  plan: PlacedBlock[],
  { violations, fills = blockFills(design) }: Layers = {},
): Drawing {
  const { outline } = rules;
  const [places, all] = [byBlock(design, plan), withParked(design, rules, plan)];
  const used = boundsOf(plan.length > 0 ? plan : all);
  const die = outline ? { x: 0, y: 0, w: outline.width, h: outline.height } : used;
  const pads = padPositions(design, rules, plan);
  const sticksOut = ({ x, y, w, h }: Rect) => Math.max((x + w) / die.w, (y + h) / die.h) > 1 + 1e-9;

  const marks: Mark[] = [{ kind: 'box', ...die, fill: 'wash' }];
  all.forEach(({ x, y, w, h }, item) => {
    const { name, fixed } = design.blocks[item];
    const box = { kind: 'box', x, y, w, h, item } as const;
    const edge =
      outline && !violations && sticksOut(box)
        ? ({ stroke: 'danger', width: 1.5 } as const)
        : ({ stroke: ON_FILL, width: fixed ? 2.5 : 0.6 } as const);
    marks.push(
      places[item]
        ? { ...box, label: name, fill: fills[item], opacity: 0.9, ...edge }
        : { ...box, label: `${name} (missing)`, stroke: 'danger', width: 1.5, dashed: true },
    );
  });
  marks.push({
    kind: 'box',
    ...die,
    stroke: outline ? 'ink' : 'muted',
    width: outline ? 1.5 : 1,
    dashed: !outline,
  });
  for (const { x, y } of pads) marks.push({ kind: 'dot', x, y, radius: 2, fill: 'muted' });
  marks.push(...drawViolations(violations));

  const reach = PAD_REACH * Math.max(die.x + die.w, die.y + die.h);
  const nearPads = pads.every(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) <= reach) ? pads : [];
  return { bounds: boundsOf([die, ...all, ...nearPads.map(({ x, y }) => ({ x, y, w: 0, h: 0 }))]), marks };
}

/** Each net of a block, as lines from its pin to the net's other pins and pads. */
export function drawNets(design: Design, rules: Rules, plan: Placement[], block: number): Mark[] {
  const pads = padPositions(design, rules, plan);
  return design.nets.flatMap((net) => {
    const own = net.pins.find((pin) => pin.block === block);
    if (!own) return [];
    const from = pinPosition(own, plan[block], rules);
    const others = net.pins
      .filter((pin) => pin !== own)
      .map((pin) => pinPosition(pin, plan[pin.block], rules));
    const ends = [...others, ...net.pads.map((pad) => pads[pad])];
    // Supply nets touch everything, and would hide the signals.
    const opacity = ends.length > 8 ? 0.15 : 0.6;
    return ends.flatMap((to): Mark[] => [
      { kind: 'line', points: [from, to], stroke: 'accent', width: 1.2, opacity },
      { kind: 'dot', x: to.x, y: to.y, radius: 2, fill: 'accent', opacity },
    ]);
  });
}
