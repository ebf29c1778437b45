/** A mixed-size placement as a picture. A macro's mark picks its index among the components. */
import { boundsOf, isQuarterTurn, ORIENTATIONS, turnOffset, type Rect } from '../../engine/geometry';
import { withHalo, type MixedDesign } from '../../engine/macro/design';
import type { Drawing, Mark } from '../marks';
import { fillColour, ON_FILL, type Colour } from '../palette';
import { drawViolations, type Located } from '../violations';

/** Every component's centre, as x and y in turn (NaN if it has no place), and its index into `ORIENTATIONS`. */
export interface Positions {
  centres: Float32Array<ArrayBuffer>;
  orientations: Uint8Array<ArrayBuffer>;
}

export interface Layers {
  /** By component, or -1. */
  subtrees?: Map<number, number>;
  density?: boolean;
  violations?: Located[];
}

const MOST_BINS = 64;
const FIXED: Colour = '#c9ced8';
const UNASSIGNED: Colour = '#e4d9c3';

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

export function drawMixed(
  design: MixedDesign,
  positions: Positions,
  { subtrees, density, violations }: Layers = {},
): Drawing {
  const { components, core, notches, blockages, regions } = design;
  const { centres, orientations } = positions;
  const all = new Float32Array(4 * components.length);
  const [macros, pads]: Mark[][] = [[], []];
  let used = 0;
  components.forEach((component, item) => {
    const { kind, w, h, name, fixed, pinCentre } = component;
    const [x, y] = [centres[2 * item], centres[2 * item + 1]];
    if (Number.isNaN(x)) return;
    if (kind === 'pad') pads.push({ kind: 'dot', x, y, radius: 1.5, fill: 'muted' });
    else if (kind === 'cell') {
      all[used++] = x - w / 2;
      all[used++] = y - h / 2;
      all[used++] = w;
      all[used++] = h;
    } else {
      const [box, orientation, subtree] = [
        boxAt(design, positions, item),
        ORIENTATIONS[orientations[item]],
        subtrees?.get(item),
      ];
      const fill = fixed ? FIXED : subtree === undefined ? UNASSIGNED : fillColour(subtree + 1);
      if (component.halo)
        macros.push({ kind: 'box', ...withHalo(box, component, orientation), stroke: 'muted', width: 0.5 });
      macros.push({
        kind: 'box',
        ...box,
        fill,
        stroke: ON_FILL,
        width: 0.7,
        opacity: 0.92,
        label: name.split('/').at(-1),
        item,
      });
      const pins = pinCentre && turnOffset({ dx: pinCentre.x, dy: pinCentre.y }, orientation);
      if (pins)
        macros.push({ kind: 'dot', x: x + 0.9 * pins.x, y: y + 0.9 * pins.y, radius: 1.5, fill: ON_FILL });
    }
  });
  const flags = drawViolations(violations);
  const cells = all.subarray(0, used);
  const marks: Mark[] = [
    { kind: 'box', ...core, fill: 'wash', stroke: 'faint' },
    ...(density ? densityMarks(core, cells) : [{ kind: 'swarm', boxes: cells, fill: 'series5' } as const]),
    ...notches.map((notch): Mark => ({ kind: 'box', ...notch, fill: 'paper', stroke: 'paper', width: 2 })),
    ...blockages.map((box): Mark => ({
      kind: 'box',
      ...box,
      fill: 'danger',
      stroke: 'danger',
      opacity: 0.3,
    })),
    ...macros,
    ...regions.map(({ x, y, w, h }): Mark => ({
      kind: 'box',
      x,
      y,
      w,
      h,
      stroke: 'series6',
      width: 2,
      dashed: true,
    })),
    ...pads,
    ...flags,
  ];
  return { bounds: boundsOf([core, ...flags]), marks };
}

/** The share of each bin that cells fill, each cell counted at its centre. Overfull bins are red. */
function densityMarks(core: Rect, cells: Float32Array): Mark[] {
  const bins = Math.max(4, Math.min(MOST_BINS, Math.round(Math.sqrt(cells.length / 4 / 12))));
  const [w, h] = [core.w / bins, core.h / bins];
  const filled = new Float64Array(bins * bins);
  const binOf = (value: number) => Math.max(0, Math.min(bins - 1, Math.floor(value)));
  for (let at = 0; at < cells.length; at += 4) {
    const [column, row] = [
      binOf((cells[at] + cells[at + 2] / 2 - core.x) / w),
      binOf((cells[at + 1] + cells[at + 3] / 2 - core.y) / h),
    ];
    filled[row * bins + column] += (cells[at + 2] * cells[at + 3]) / (w * h);
  }
  return Array.from(filled, (share, bin): Mark => ({
    kind: 'box',
    x: core.x + (bin % bins) * w,
    y: core.y + Math.floor(bin / bins) * h,
    w,
    h,
    fill: share > 1.3 ? 'danger' : 'series0',
    opacity: Math.min(1, share / 1.3),
  }));
}
