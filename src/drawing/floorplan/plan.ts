import type { Design, PlacedBlock, Rules } from '../../engine/floorplan/design';
import { byBlock, withParked } from '../../engine/floorplan/parking';
import { padPositions, pinPosition } from '../../engine/floorplan/pins';
import { boundsOf, type Rect } from '../../engine/geometry';
import type { Drawing, Mark } from '../marks';
import { drawNetBox, drawStar } from '../net-star';
import { fillsByName, ON_FILL, type Colour } from '../palette';
import { drawMissing, drawViolations, type Located } from '../violations';
import { drawConstraints, sideOf } from './constraints';
import { groupNames } from './group-names';

/** Pads further out than this many times the plan's size are drawn, but the view does not shrink to show them. */
const PAD_REACH = 1.5;

const namesOf = ({ blocks }: Design) => blocks.map(({ name }) => name);

export function blockFills(design: Design): Colour[] {
  return fillsByName(namesOf(design));
}

interface Layers {
  /** The checker's, once the plan has been checked. */
  violations?: Located[];
  /** In place of the colours by name. */
  fills?: Colour[];
}

/** The outline, the blocks and the pads. A block's mark picks its index. Blocks that `plan` lacks stand beside it. */
export function drawPlan(design: Design, rules: Rules, plan: PlacedBlock[], layers: Layers = {}): Drawing {
  const { violations, fills = blockFills(design) } = layers;
  const [places, all] = [byBlock(design, plan), withParked(design, rules, plan)];
  const { die, marks: border } = drawBorder(rules, boundsOf(plan.length > 0 ? plan : all));
  const { width = Infinity, height = Infinity } = rules.outline ?? rules.limit ?? {};
  const groups = layers.fills ? undefined : groupNames(namesOf(design));

  const marks: Mark[] = [{ kind: 'box', ...die, fill: 'wash' }];
  const edges: Mark[] = [];
  all.forEach(({ x, y, w, h }, item) => {
    const { name, fixed } = design.blocks[item];
    const box = { kind: 'box', x, y, w, h } as const;
    if (!places[item]) {
      marks.push(drawMissing(box, name, item));
      return;
    }
    const meaning = groups?.[item] ?? 'Blocks; colours only tell them apart';
    marks.push({
      ...box,
      item,
      label: name,
      fill: fills[item],
      opacity: 0.9,
      stroke: ON_FILL,
      width: 0.6,
      meaning,
    });
    if (!violations && Math.max((x + w) / width, (y + h) / height) > 1 + 1e-9)
      edges.push({ ...box, stroke: 'danger', width: 1.5, meaning: 'Does not fit yet' });
    else if (fixed) edges.push({ ...box, stroke: ON_FILL, width: 2.5, meaning: 'Pinned' });
  });
  const pads = padPositions(design, rules, plan).map(({ x, y }) => ({ x, y, w: 0, h: 0 }));
  const reach = PAD_REACH * Math.max(die.x + die.w, die.y + die.h);
  const nearPads = pads.every(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) <= reach) ? pads : [];
  return {
    bounds: boundsOf([die, ...all, ...nearPads, ...design.blocks.flatMap(({ region }) => region ?? [])]),
    marks: marks.concat(
      edges,
      border,
      pads.map(({ x, y }) => ({ kind: 'dot', x, y, radius: 2, fill: 'muted', meaning: 'Pad' })),
      drawConstraints(design, places),
      drawViolations(violations),
    ),
  };
}

function drawBorder({ outline, limit }: Rules, used: Rect): { die: Rect; marks: Mark[] } {
  const { width, height } = outline ?? limit ?? {};
  const die = { ...used, ...(width && { x: 0, w: width }), ...(height && { y: 0, h: height }) };
  if (outline)
    return { die, marks: [{ kind: 'box', ...die, stroke: 'ink', width: 1.5, meaning: 'Outline' }] };
  const marks: Mark[] = [{ kind: 'box', ...used, stroke: 'muted', dashed: true, meaning: 'Bounding box' }];
  const style = { kind: 'line', stroke: 'ink', width: 3, meaning: 'Limit' } as const;
  if (width) marks.push({ ...style, points: sideOf(die, 'right') });
  if (height) marks.push({ ...style, points: sideOf(die, 'top') });
  return { die, marks };
}

/** More boxes than this could not be told apart. */
const MOST_BOXED_NETS = 3;

/** Each net of a block, as lines from its pin to the net's other pins and pads. */
export function drawNets(design: Design, rules: Rules, plan: PlacedBlock[], block: number): Mark[] {
  const [places, pads] = [byBlock(design, plan), padPositions(design, rules, plan)];
  const home = places[block];
  const nets = design.nets.filter(({ pins }) => pins.some((pin) => pin.block === block));
  return nets.flatMap((net) => {
    const own = net.pins.find((pin) => pin.block === block);
    if (!own || !home) return [];
    const others = net.pins.flatMap((pin) => {
      const placed = places[pin.block];
      return placed && pin !== own ? pinPosition(pin, placed, rules) : [];
    });
    const [from, ends] = [pinPosition(own, home, rules), [...others, ...net.pads.map((pad) => pads[pad])]];
    const star = drawStar(from, ends, net.weight);
    return nets.length > MOST_BOXED_NETS ? star : [drawNetBox([from, ...ends]), ...star];
  });
}
