/** A picture as data, in its own units with y upwards. The page's canvas and the SVG writer both draw it. */
import type { Point, Rect } from '../engine/geometry';
import type { Colour } from './palette';

interface Style {
  fill?: Colour;
  stroke?: Colour;
  /** In pixels, whatever the zoom. */
  width?: number;
  dashed?: boolean;
  opacity?: number;
  /** What pointing at the mark picks. */
  item?: number;
  /** What a mark of this look stands for. The colour key is made from these. */
  meaning?: string;
  /** Of two labels that want one spot, the higher keeps it. 0 by default. */
  priority?: number;
}

export interface Box extends Rect, Style {
  kind: 'box';
  /** Shown where it fits, shortened if need be. */
  label?: string;
  /** Left out while it is too low to tell from its neighbours. */
  detail?: boolean;
}

export interface Line extends Style {
  kind: 'line';
  points: Point[];
  arrow?: boolean;
  /** Its sample in a key stands upright. */
  upright?: boolean;
}

export interface Dot extends Point, Style {
  kind: 'dot';
  /** In pixels. */
  radius: number;
}

export interface Text extends Point, Style {
  kind: 'text';
  text: string;
  align: 'start' | 'middle' | 'end';
  /** Pixels to the right and down from the point. A text that follows a dot at the same point may move round it. */
  offset?: [number, number];
  /** In pixels on a small screen; `TEXT_SIZE` by default. */
  size?: number;
  /** The most pixels that it may take. Words at its end give way. */
  within?: number;
}

/** Very many small rectangles of one fill, as x, y, w and h in turn. */
export interface Swarm extends Style {
  kind: 'swarm';
  boxes: Float32Array;
  fill: Colour;
  /** By member: what it picks, and what it is called where there is room. */
  items?: number[];
  labels?: string[];
}

/** A place where a rule is broken. It shows at any zoom. */
export interface Flag extends Rect, Style {
  kind: 'flag';
  /** Filled and crossed out, and not just outlined. */
  crossed: boolean;
}

export type Mark = Box | Line | Dot | Text | Swarm | Flag;

export interface Drawing {
  /** What the view fits itself to. */
  bounds: Rect;
  marks: Mark[];
}

/** A cell or a row that is lower than this many pixels cannot be told from its neighbours, or aimed at. */
export const LEAST_SEEN_PX = 4;

export function swarmBox({ boxes }: Swarm, member: number): Rect {
  const [x, y, w, h] = boxes.subarray(4 * member, 4 * member + 4);
  return { x, y, w, h };
}

/** The triangle at the end of a line from `from` to `tip`, all in pixels. */
export function arrowHead(from: Point, tip: Point, lineWidth: number): Point[] {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const length = 6 + 1.5 * lineWidth;
  const barb = (turn: number) => ({
    x: tip.x - length * Math.cos(angle + turn),
    y: tip.y - length * Math.sin(angle + turn),
  });
  return [tip, barb(0.4), barb(-0.4)];
}
