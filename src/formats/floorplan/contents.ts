/** What one floorplan file says, with its names not yet resolved. */
import type { Block, Course, Design } from '../../engine/floorplan/design';
import { isQuarterTurn, type Orientation, type Point, type Size } from '../../engine/geometry';
import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import { Fault, unexpected } from '../fault';
import { MAX_BLOCKS } from '../limit';
import type { Line } from '../lines';
import type { SourceFile } from '../source';
import { quote } from '../wording';

export type Shape = Pick<Block, 'width' | 'height' | 'soft' | 'unstated' | 'rotatable' | 'edges' | 'region'>;

export interface BlockEntry {
  name: Token;
  shape: Shape;
}

export interface PadEntry {
  name: Token;
  at?: Point;
}

/** From the block's centre: a fraction of its side, or a length. */
export interface Offset {
  value: number;
  absolute?: boolean;
}

export interface PinEntry {
  name: Token;
  dx?: Offset;
  dy?: Offset;
}

export interface NetEntry {
  name?: string;
  pins: PinEntry[];
  weight?: number;
}

/** A block of a symmetry group. With no `mirror`, it is centred on the axis. */
export interface SymmetryEntry {
  group: string;
  name: Token;
  mirror?: Token;
}

/** A figure that a result states of itself. */
export interface ClaimEntry {
  figure: 'hpwl' | 'weightedHpwl' | 'area' | 'width' | 'height' | 'aspect' | 'deadSpace' | 'cost';
  value: number;
  /** As written. */
  text: string;
}

/** Of a block or a pad. What is left out, the file does not say. */
export interface PositionEntry extends Point {
  name: Token;
  /** After rotation. */
  size?: Size;
  orientation?: Orientation;
  fixed?: boolean;
}

/** What a block list says of the design as a whole. */
export type Traits = Pick<Design, 'outline' | 'aspectRange' | 'integer' | 'unit' | 'course'>;

export type SizedPosition = PositionEntry & { size: Size };

export interface WeightEntry {
  /** Of a net. */
  name: Token;
  weight: number;
}

export interface Contents extends Traits {
  blocks: BlockEntry[];
  pads: PadEntry[];
  nets: NetEntry[];
  positions: PositionEntry[];
  symmetry?: SymmetryEntry[];
  weights?: WeightEntry[];
  /** The first cell that ties a block to an edge, a region or an axis. */
  tie?: Token;
  claims?: ClaimEntry[];
  /** The course by whose rule the claims are measured, if not by Kiln's. */
  rule?: Course;
  /** The form in which its lines are read, where no usual head vouches for that. */
  presumedForm?: string;
  /** It says only where blocks lie, so it can serve as the placement of another block list. */
  isPlan?: boolean;
}

export type Reader = (file: SourceFile, report: Report) => Contents;

export function emptyContents(): Contents {
  return { blocks: [], pads: [], nets: [], positions: [] };
}

/** Adds a block or a position. It gives up at the limit, and so never reads a huge file to its end. */
export function addWithinLimit<T extends { name: Token }>(entries: T[], entry: T, report: Report): void {
  if (entries.push(entry) <= MAX_BLOCKS) return;
  const message = `The design has more blocks than the limit of ${MAX_BLOCKS}.`;
  report.fail(entry.name.place, message, 'Cluster the small blocks.');
}

export function readSize(line: Line): Size {
  return { width: line.positive('the width'), height: line.positive('the height') };
}

export function readPoint(line: Line): Point {
  return { x: line.number('x'), y: line.number('y') };
}

/** The side between two coordinates, without the noise of the subtraction. */
export function sideBetween(low: number, high: number): number {
  return Number((high - low).toPrecision(14));
}

/** The size of a block that is given by two corners. */
export function sizeBetween({ x, y }: Point, far: Point, name: Token): Size {
  if (far.x > x && far.y > y) return { width: sideBetween(x, far.x), height: sideBetween(y, far.y) };
  const message = `The second corner of ${quote(name.text)} is not above and to the right of the first.`;
  throw new Fault(name.place, message, 'Give the lower-left corner, then the upper-right one.');
}

export function readWeight(line: Line): number {
  const weight = line.figure('the weight');
  if (weight.value >= 0) return weight.value;
  throw unexpected(weight, 'a weight of zero or more', 'Remove its sign.');
}

/** An area and the limits of width / height, as Bookshelf and HotSpot give them. */
export function readSoftShape(read: (what: string) => number): Shape {
  return softShape(read('the area'), 1 / read('the least aspect'), 1 / read('the greatest aspect'));
}

export function hardShape({ width, height }: Size): Shape {
  return { width, height, rotatable: true };
}

/** The limits are height / width, in either order. */
export function softShape(area: number, limit: number, otherLimit: number): Shape {
  const [minAspect, maxAspect] = [Math.min(limit, otherLimit), Math.max(limit, otherLimit)];
  const squarest = Math.min(Math.max(1, minAspect), maxAspect);
  const width = Math.sqrt(area / squarest);
  return { width, height: area / width, soft: { area, minAspect, maxAspect }, rotatable: true };
}

/** Turning a size twice gives it back, so this also finds the unturned size of a placed block. */
export function turnedSize({ width, height }: Size, orientation: Orientation = 'N'): Size {
  return isQuarterTurn(orientation) ? { width: height, height: width } : { width, height };
}

/** The contents of a file of placed rectangles, which alone are hard blocks. */
export function planContents(positions: SizedPosition[]): Contents {
  const blocks = positions.map(({ name, size, orientation }) => ({
    name,
    shape: hardShape(turnedSize(size, orientation)),
  }));
  return { ...emptyContents(), blocks, positions, isPlan: true };
}

/** The bounding box of a block's corners. It warns if the block is anything but that rectangle. */
export function boxAround(corners: Point[], name: Token, report: Report): Point & Size {
  const [x, right] = range(corners.map((corner) => corner.x));
  const [y, top] = range(corners.map((corner) => corner.y));
  const onBox = corners.every((at) => (at.x === x || at.x === right) && (at.y === y || at.y === top));
  if (!onBox) {
    const message = `"${name.text}" has ${corners.length} corners and is no rectangle; its bounding box is used.`;
    report.warn(name.place, message, 'Split it into rectangles to use the space it leaves.');
  }
  return { x, y, width: right - x, height: top - y };
}

function range(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
