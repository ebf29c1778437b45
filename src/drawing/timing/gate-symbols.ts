/** The customary outlines of gates, told from their functions. Any other cell is a box. */
import type { Point, Rect } from '../../engine/geometry';
import { indices } from '../../engine/numeric';
import type { GateType } from '../../engine/timing/cells';
import { formOf } from '../../engine/timing/formal/primes';

const BUBBLE = 0.075;

const FAMILIES = {
  and: (ones: number, pins: number) => ones === pins,
  or: (ones: number) => ones > 0,
  xor: (ones: number) => ones % 2 === 1,
};

function kindOf(type: GateType): { family: string; inverts: boolean } | undefined {
  const { table } = formOf(type);
  const { length } = type.pins;
  if (!table || length === 0) return undefined;
  const onesIn = (row: number) => row.toString(2).replaceAll('0', '').length;
  for (const [family, holds] of Object.entries(FAMILIES)) {
    const differs = Array.from(table, (value, row) => value !== Number(holds(onesIn(row), length)));
    if (new Set(differs).size === 1) return { family: length === 1 ? 'buffer' : family, inverts: differs[0] };
  }
  return undefined;
}

export function isBox(type: GateType): boolean {
  return kindOf(type) === undefined;
}

type Curve = [x: number, y: number][];

/** x as a function of y, from the bottom (−1) to the top (1). */
const edge = (xOf: (y: number) => number): Curve =>
  indices(17).map((step) => [xOf(step / 8 - 1), step / 8 - 1]);
const hollow = (from: number) => edge((y) => from + 0.16 * (1 - y * y));
const shield = (from: number): Curve => [
  ...edge((y) => from + (1 - from) * Math.sqrt(1 - Math.abs(y)) ** 0.85),
  ...hollow(from).reverse(),
];

const OUTLINES: Record<string, Curve[]> = {
  buffer: [
    [
      [0, -0.8],
      [1, 0],
      [0, 0.8],
      [0, -0.8],
    ],
  ],
  and: [[[0, -1], ...edge((y) => 0.5 + 0.5 * Math.sqrt(1 - y * y)), [0, 1], [0, -1]]],
  or: [shield(0)],
  xor: [hollow(0), shield(0.14)],
  box: [
    [
      [0, -1],
      [1, -1],
      [1, 1],
      [0, 1],
      [0, -1],
    ],
  ],
};

export function gateOutline(type: GateType, { x, y, w, h }: Rect): Point[][] {
  const { family, inverts } = kindOf(type) ?? { family: 'box', inverts: false };
  const body = inverts ? w * (1 - 2 * BUBBLE) : w;
  const curves = OUTLINES[family].map((curve) =>
    curve.map(([u, v]) => ({ x: x + u * body, y: y + (h * (1 + v)) / 2 })),
  );
  const bubble = indices(13).map((step) => ({
    x: x + body + w * BUBBLE * (1 + Math.cos((step * Math.PI) / 6)),
    y: y + h / 2 + w * BUBBLE * Math.sin((step * Math.PI) / 6),
  }));
  return inverts ? [...curves, bubble] : curves;
}
