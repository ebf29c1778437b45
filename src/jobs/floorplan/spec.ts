import * as z from 'zod/mini';
import type { Design, Rules } from '../../engine/floorplan/design';
import { VIOLATION_KINDS, type Violation } from '../../engine/floorplan/violations';
import { formatNumber, formatPercent } from '../../formats/numbers';
import type { Place } from '../../formats/source';
import { annealingResult, effortFigures } from '../anneal/result';
import { givenResult } from '../given';
import type { Figure, Finding, JobSpec } from '../job';
import { placedBlocks, rect, texts } from '../stored';
import { floorplanExports } from './exports';
import { floorplanOptions, type FloorplanOptions } from './options';

export interface FloorplanModel {
  design: Design;
  rules: Rules;
  /** Where each block is declared. */
  places: Place[];
  /** 1 minimises area alone, 0 wirelength alone. */
  areaShare: number;
  /** In its place: α · area + (1 - α) · wirelength is minimised, in the input's own units. */
  alpha?: number;
}

export interface FloorplanPicture {
  /** The data of a `Layout`. */
  layout: Float64Array<ArrayBuffer>;
  /** The data of the `BStarTree` behind it, if the search works on one. */
  tree?: Int32Array<ArrayBuffer>;
}

const number = z.number();

export const floorplanResult = z.object({
  ...annealingResult,
  width: number,
  height: number,
  deadSpace: number,
  hpwl: number,
  outline: z.nullable(z.object({ width: number, height: number })),
  area: z.optional(number),
  aspect: z.optional(number),
  limit: z.optional(z.object({ width: z.optional(number), height: z.optional(number) })),
  aspectRange: z.optional(z.object({ min: number, max: number })),
  alpha: z.optional(number),
  cost: z.optional(number),
  weightedHpwl: z.optional(number),
  violations: z.array(z.object({ kind: z.enum(VIOLATION_KINDS), blocks: texts, at: z.optional(rect) })),
  unlisted: z.optional(number),
  ...givenResult,
  blocks: placedBlocks,
});

export type FloorplanResult = z.infer<typeof floorplanResult>;

export interface FloorplanTypes {
  options: FloorplanOptions;
  model: FloorplanModel;
  picture: FloorplanPicture;
  result: FloorplanResult;
}

const FAULTS: Record<Violation['kind'], string> = {
  overlap: 'overlap',
  outside: 'lies outside the outline',
  shape: 'has a shape that is not allowed',
  moved: 'is not at its fixed place',
  missing: 'has no place',
  repeated: 'is placed more than once',
  unknown: 'is no block of the design',
  fraction: 'has a corner that is not on whole numbers',
  edge: 'does not touch its edge',
  region: 'lies outside its region',
  symmetry: 'break the symmetry of their group',
  aspect: 'The chip’s aspect is outside its range',
};

function findingsOf({ violations }: FloorplanResult): Finding[] {
  return violations.map(({ kind, blocks, at }) => {
    const fault = kind === 'symmetry' && blocks.length === 1 ? 'is off the axis of its group' : FAULTS[kind];
    return { text: `${blocks.join(' and ')} ${fault}.`.trim(), names: blocks, at };
  });
}

export function planFigures({ width, height, deadSpace, hpwl, outline }: FloorplanResult): Figure[] {
  const size = (across: number, up: number) => `${formatNumber(across)} × ${formatNumber(up)}`;
  const wirelength = {
    label: 'Wirelength',
    value: formatNumber(hpwl),
    help: 'Half the perimeter round each net’s pins, summed (HPWL).',
  };
  return [
    ...(hpwl > 0 ? [wirelength] : []),
    {
      label: 'Dead space',
      value: formatPercent(deadSpace),
      help: 'The share of the bounding box that no block covers.',
    },
    { label: 'Size', value: size(width, height), help: 'Width and height of the bounding box.' },
    ...(outline ? [{ label: 'Outline', value: size(outline.width, outline.height) }] : []),
  ];
}

export const floorplanSpec: JobSpec<FloorplanTypes> = {
  command: 'floorplan',
  description: 'Place blocks without overlap, for least area or wirelength',
  options: floorplanOptions,
  figures: (result) => [...planFigures(result), ...effortFigures(result)],
  faults: (result) => findingsOf(result).map(({ text }) => text),
  findings: findingsOf,
  exports: floorplanExports,
};
