/** The floorplanning model. Lengths are in the input's units, y points up, and aspect is height / width. */
import type { Placement, Point, Rect, Size } from '../geometry';

export interface SoftShape {
  area: number;
  minAspect: number;
  maxAspect: number;
}

export interface PlacedBlock extends Placement {
  name: string;
}

export const EDGES = ['left', 'right', 'bottom', 'top'] as const;
export type Edge = (typeof EDGES)[number];

export interface Range {
  min: number;
  max: number;
}

/** For a soft block, `width` and `height` are its squarest allowed shape. */
export interface Block extends Size {
  name: string;
  soft?: SoftShape;
  /** The limits of `soft` that the input leaves open, and that hold a default. */
  unstated?: { minAspect: boolean; maxAspect: boolean };
  rotatable: boolean;
  /** Where the input puts the block, if anywhere. */
  placement?: Placement;
  /** Pre-placed: it stays at `placement`. */
  fixed: boolean;
  /** It touches these sides of the outline, or of the plan's bounding box where there is no outline. */
  edges?: Edge[];
  /** It lies within this. */
  region?: Rect;
}

export interface Pad extends Point {
  name: string;
}

/** Offsets are from the centre of the unturned block, as fractions of its width and height. */
export interface BlockPin {
  block: number;
  dx: number;
  dy: number;
}

export interface Net {
  name: string;
  pins: BlockPin[];
  pads: number[];
  /** How many times its length counts. Left out, once. */
  weight?: number;
}

/** Blocks that share one axis, upright or level. A pair are mirror images about it, and the others are centred on it. */
export interface SymmetryGroup {
  name: string;
  pairs: [number, number][];
  selves: number[];
}

export const COURSES = ['ntu', 'nthu', 'nthu-pads', 'nthu-symmetry', 'nthu-soft', 'nycu', 'iccad'] as const;
export type Course = (typeof COURSES)[number];

export interface Design {
  name: string;
  blocks: Block[];
  pads: Pad[];
  nets: Net[];
  outline?: Size;
  /** Of the plan's bounding box. */
  aspectRange?: Range;
  symmetry?: SymmetryGroup[];
  /** Corners lie on whole numbers. A soft block may then cover more than its area, but not less. */
  integer?: boolean;
  /** The unit of length in metres, where the input tells it. */
  unit?: number;
  /** Whose assignment it is, and so which form its result takes. */
  course?: Course;
}

/** How a design is to be placed and measured. */
export interface Rules {
  outline?: Size;
  /** In place of an outline: a limit on one side only, measured from the origin. */
  limit?: Partial<Size>;
  aspectRange?: Range;
  pads: 'fixed' | 'scaled';
  pins: 'offset' | 'centre';
  rotation: boolean;
}

/** What a design asks that plain packing does not keep, by name. */
export function constraintsOf(
  { blocks, symmetry, integer }: Design,
  rules: Pick<Rules, 'limit' | 'aspectRange'>,
): string[] {
  const asked = {
    'a limit on one side': rules.limit,
    'a range of aspects': rules.aspectRange,
    'whole-number shapes': integer,
    'symmetry groups': symmetry?.length,
    'blocks tied to an edge': blocks.some(({ edges }) => edges?.length),
    'blocks tied to a region': blocks.some(({ region }) => region),
  };
  return Object.entries(asked).flatMap(([name, isAsked]) => (isAsked ? [name] : []));
}

export function blockArea(block: Block): number {
  return block.soft ? block.soft.area : block.width * block.height;
}

export function totalArea(design: Design): number {
  return design.blocks.reduce((total, block) => total + blockArea(block), 0);
}

/** By name, for a plan that may leave blocks out. */
export function fixedNames({ blocks }: Design): Set<string> {
  return new Set(blocks.filter(({ fixed }) => fixed).map(({ name }) => name));
}

/** The plan that the input itself describes, if it places every block. */
export function givenPlan(design: Design): PlacedBlock[] | undefined {
  const plan = design.blocks.flatMap(({ name, placement }) => (placement ? [{ name, ...placement }] : []));
  return plan.length === design.blocks.length ? plan : undefined;
}

/** W = sqrt((1 + whitespace) · area / aspect), H = aspect · W. */
export function outlineFor(area: number, whitespace: number, aspect: number): Size {
  const width = Math.sqrt(((1 + whitespace) * area) / aspect);
  return { width, height: aspect * width };
}
