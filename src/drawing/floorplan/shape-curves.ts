/** Shape curves as a chart, in the pixels of its room. */
import { ticks } from 'd3-array';
import type { Point, Size } from '../../engine/geometry';
import { formatNumber } from '../../formats/numbers';
import type { Drawing, Mark } from '../marks';
import type { Colour } from '../palette';

export interface Curve {
  /** From the narrowest to the flattest. */
  corners: Size[];
  /** The shape that the plan gives it. */
  chosen: Size;
  colour: Colour;
}

const MARGIN = { left: 30, bottom: 28, top: 16, right: 4 };
/** The axes run on before the first corner and past the last, by these shares of the span between. */
const BEYOND = { before: 0.35, after: 0.25 };
const MOST_LABELS = 9;
const TICK_GAP = 55;

export const sizeLabel = ({ width, height }: Size) => `${formatNumber(width)} × ${formatNumber(height)}`;

/** The first curve is the subject, and any others are its operands'. `bounds` is the outline, or a limit and Infinity. */
export function drawShapeCurves(curves: Curve[], bounds: Size | undefined, room: Size): Drawing {
  const [subject] = curves;
  const sizes = [...curves.flatMap(({ corners }) => corners), ...(bounds ? [bounds] : [])];
  const [left, right] = axisFor(sizes.map(({ width }) => width));
  const [bottom, top] = axisFor(sizes.map(({ height }) => height));
  const plot = { w: room.width - MARGIN.left - MARGIN.right, h: room.height - MARGIN.bottom - MARGIN.top };
  const at = (width: number, height: number): Point => ({
    x: MARGIN.left + plot.w * Math.min(1, (width - left) / (right - left)),
    y: MARGIN.bottom + plot.h * Math.min(1, (height - bottom) / (top - bottom)),
  });
  const frameOf = ({ width, height }: Size) => [at(left, height), at(width, height), at(width, bottom)];
  const between = (from: Point, to: Point) => ({ ...from, w: to.x - from.x, h: to.y - from.y });
  const note = (
    point: Point,
    text: string,
    align: 'start' | 'middle' | 'end',
    offset: [number, number],
  ): Mark => ({
    kind: 'text',
    ...point,
    text,
    align,
    offset,
    fill: 'muted',
    priority: 2,
  });

  const axes: Mark[] = [
    { kind: 'line', points: [at(left, top), at(left, bottom), at(right, bottom)], stroke: 'muted', width: 1 },
    ...ticks(left, right, plot.w / TICK_GAP).map((width) =>
      note(at(width, bottom), formatNumber(width), 'middle', [0, 10]),
    ),
    ...ticks(bottom, top, plot.h / TICK_GAP + 1).map((height) =>
      note(at(left, height), formatNumber(height), 'end', [-4, 0]),
    ),
    note(at(right, bottom), 'width w', 'end', [0, 23]),
    note({ x: 0, y: room.height }, 'height h', 'start', [0, 4]),
  ];
  const roomy = subject.corners.map(({ width, height }): Mark => ({
    kind: 'box',
    ...between(at(width, height), at(right, top)),
    fill: 'wash',
  }));
  const limits: Mark[] = bounds
    ? [{ kind: 'line', points: frameOf(bounds), stroke: 'muted', width: 1.5, dashed: true }]
    : [];
  const stairs = curves.map(({ corners, colour }, rank): Mark => {
    const steps = corners.flatMap(({ width, height }, step) => [
      at(width, corners[step - 1]?.height ?? top),
      at(width, height),
    ]);
    const points = [...steps, at(right, corners[corners.length - 1].height)];
    return { kind: 'line', points, stroke: colour, width: rank === 0 ? 2.5 : 1.5 };
  });
  const total = curves.flatMap(({ corners }) => corners).length;
  const dots = curves.flatMap(({ corners, chosen, colour }, rank) => {
    const areFew = (rank === 0 ? corners.length : total) <= MOST_LABELS;
    const nearest = nearestCorner(corners, chosen);
    return corners.flatMap((corner): Mark[] => {
      const point = at(corner.width, corner.height);
      const isChosen = corner === nearest;
      const label: Mark = {
        kind: 'text',
        ...point,
        text: sizeLabel(corner),
        align: 'end',
        offset: [-7, 9],
        fill: colour,
        priority: (isChosen ? 0.5 : 0) + (rank === 0 ? 1 : 0),
      };
      return [
        { kind: 'dot', ...point, radius: areFew ? 3 : 2, fill: colour },
        ...(isChosen ? [{ kind: 'dot', ...point, radius: 6.5, stroke: colour, width: 2 } as const] : []),
        ...(isChosen || areFew ? [label] : []),
      ];
    });
  });
  return {
    bounds: { x: 0, y: 0, w: room.width, h: room.height },
    marks: [...roomy, ...axes, ...limits, ...stairs, ...dots],
  };
}

/** It need not start at 0, where the corners of a good plan would crowd into a speck. */
function axisFor(lengths: number[]): [number, number] {
  const finite = lengths.filter(Number.isFinite);
  const [least, most] = [Math.min(...finite), Math.max(...finite)];
  const span = most - least > 1e-6 * most ? most - least : 2 * most;
  return [Math.max(0, least - BEYOND.before * span), most + BEYOND.after * span];
}

/** Sizes that are added up in another order differ by rounding. */
function nearestCorner(corners: Size[], { width, height }: Size): Size {
  const distance = (corner: Size) => Math.abs(corner.width - width) + Math.abs(corner.height - height);
  return corners.reduce((best, corner) => (distance(corner) < distance(best) ? corner : best));
}
