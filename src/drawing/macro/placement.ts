/** A mixed-size placement as a picture. A macro or a cell picks its index among the components. */
import { boundsOf, isQuarterTurn, ORIENTATIONS, turnOffset, type Rect } from '../../engine/geometry';
import { partOf, withHalo, type MixedDesign } from '../../engine/macro/design';
import type { Box, Drawing, Mark, Swarm } from '../marks';
import { fillColour, ON_FILL, type Colour } from '../palette';
import { drawMissing, drawViolations, type Located } from '../violations';
import { densityMarks } from './density';
import { drawGround, drawRegions } from './ground';

/** Every component's centre, as x and y in turn (NaN if it has no place), and its index into `ORIENTATIONS`. */
export interface Positions {
  centres: Float32Array<ArrayBuffer>;
  orientations: Uint8Array<ArrayBuffer>;
}

export interface Layers {
  /** By component, or -1. */
  subtrees?: Map<number, number>;
  /** Which corner each subtree packs into: BL, BR, TL or TR. */
  corners?: { subtree: number; type: string }[];
  density?: boolean;
  violations?: Located[];
}

const FIXED = { fill: '#c9ced8', meaning: 'Fixed macro' } as const;
const UNASSIGNED = { fill: '#e4d9c3', meaning: 'Movable macro' } as const;
const CORNERS: Record<string, string> = {
  BL: 'bottom left',
  BR: 'bottom right',
  TL: 'top left',
  TR: 'top right',
};

export function boxAt(
  { components }: MixedDesign,
  { centres, orientations }: Positions,
  index: number,
): Rect {
  const component = components[index];
  const [w, h] = isQuarterTurn(ORIENTATIONS[orientations[index]])
    ? [component.h, component.w]
    : [component.w, component.h];
  return { x: centres[2 * index] - w / 2, y: centres[2 * index + 1] - h / 2, w, h };
}

export function drawMixed(design: MixedDesign, positions: Positions, layers: Layers = {}): Drawing {
  const { components, core, die } = design;
  const { centres } = positions;
  const [cells, macros, pads]: number[][] = [[], [], []];
  const lists = { cell: cells, macro: macros, pad: pads };
  components.forEach(({ kind }, item) => Number.isNaN(centres[2 * item]) || lists[kind].push(item));

  const swarm = drawCells(design, positions, cells);
  const labels = withoutSharedEnd(macros.map((item) => components[item].name));
  const [under, over] = drawGround(design);
  const missing = (layers.violations ?? []).flatMap(({ kind, at, names = [] }) =>
    kind === 'missing' && at ? drawMissing(at, names[0]) : [],
  );
  const flags = [...missing, ...drawViolations(layers.violations)];
  const marks = under.concat(
    layers.density ? densityMarks(core, swarm.boxes) : cells.length > 0 ? swarm : [],
    over,
    macros.flatMap((item, at) =>
      drawMacro(design, positions, item, { label: labels[at], ...lookOf(design, item, layers) }),
    ),
    drawRegions(design),
    pads.map((item) => ({
      kind: 'dot',
      x: centres[2 * item],
      y: centres[2 * item + 1],
      radius: 1.5,
      fill: 'muted',
      meaning: 'Pad',
    })),
    flags,
  );
  return { bounds: boundsOf([die?.box ?? core, core, ...flags]), marks };
}

function drawCells(design: MixedDesign, positions: Positions, items: number[]): Swarm {
  const boxes = new Float32Array(4 * items.length);
  items.forEach((item, at) => {
    const { x, y, w, h } = boxAt(design, positions, item);
    boxes[4 * at] = x;
    boxes[4 * at + 1] = y;
    boxes[4 * at + 2] = w;
    boxes[4 * at + 3] = h;
  });
  const labels = items.map((item) => design.components[item].name);
  return { kind: 'swarm', boxes, items, labels, fill: 'series5', meaning: 'Cells' };
}

function lookOf(
  { components }: MixedDesign,
  item: number,
  { subtrees, corners }: Layers,
): { fill: Colour; meaning: string } {
  const subtree = subtrees?.get(item);
  if (components[item].fixed) return FIXED;
  if (subtree === undefined) return UNASSIGNED;
  const corner = CORNERS[corners?.find((each) => each.subtree === subtree)?.type ?? ''] ?? 'into a corner';
  return { fill: fillColour(subtree + 1), meaning: `Packed ${corner}` };
}

function drawMacro(
  design: MixedDesign,
  positions: Positions,
  item: number,
  { label, ...look }: Partial<Box>,
): Mark[] {
  const component = design.components[item];
  const { halo, keepOut, parts, pinCentre } = component;
  const [box, orientation] = [boxAt(design, positions, item), ORIENTATIONS[positions.orientations[item]]];
  const marks: Mark[] = [];
  const clear = keepOut ? partOf(box, keepOut, orientation) : halo && withHalo(box, component, orientation);
  if (clear) marks.push({ kind: 'box', ...clear, stroke: 'muted', width: 0.5, meaning: 'Halo' });
  (parts?.map((part) => partOf(box, part, orientation)) ?? [box]).forEach((part, at) =>
    marks.push({
      kind: 'box',
      ...part,
      ...look,
      label: at === 0 ? label : undefined,
      stroke: ON_FILL,
      width: 0.7,
      opacity: 0.92,
      item,
    }),
  );
  const pins = pinCentre && turnOffset({ dx: pinCentre.x, dy: pinCentre.y }, orientation);
  if (pins) {
    const [x, y] = [box.x + box.w / 2 + 0.9 * pins.x, box.y + box.h / 2 + 0.9 * pins.y];
    marks.push({ kind: 'dot', x, y, radius: 1.5, fill: '#5b6577', meaning: 'Middle of a macro’s pins' });
  }
  return marks;
}

/** The last parts of a path that all the names have, such as `/u_ram`, tell none apart. */
export function withoutSharedEnd(names: string[]): string[] {
  const end = /.([/.|][^/.|]+)$/.exec(names[0] ?? '')?.[1];
  if (!end || names.length < 2 || !names.every((name) => name.endsWith(end))) return names;
  return withoutSharedEnd(names.map((name) => name.slice(0, -end.length)));
}
