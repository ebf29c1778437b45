import * as z from 'zod/mini';
import { MACRO_VIOLATION_KINDS } from '../../engine/macro/violations';
import { annealingResult } from '../anneal/result';
import { givenResult } from '../given';
import { placedBlocks, real, reals, rect, texts } from '../stored';
import type { MacroResult } from './spec';

const point = { x: real, y: real };
const stages = z.array(z.object({ name: z.string(), hpwl: real }));

const packing = z.object({
  nodes: z.array(z.object({ macros: reals, subtree: real, beside: real, above: real })),
  subtrees: z.array(z.object({ subtree: real, type: z.string(), root: real })),
  contours: z.array(z.array(z.object(point))),
  origins: z.array(z.object({ ...point, macro: real })),
});

const violation = z.object({ kind: z.enum(MACRO_VIOLATION_KINDS), names: texts, at: z.optional(rect) });
const extra = z.optional(real);

export const macroResult: z.ZodMiniType<MacroResult> = z.object({
  ...annealingResult,
  ...givenResult,
  hpwl: real,
  weightedHpwl: extra,
  totalDisplacement: extra,
  maxDisplacement: extra,
  area: extra,
  unit: extra,
  unlisted: extra,
  unplacedCells: extra,
  withoutMaster: extra,
  stages,
  displacement: real,
  violations: z.array(violation),
  method: z.enum(['mp-tree', 'four-trees']),
  blocks: placedBlocks,
  picture: z.object({
    centres: z.instanceof(Float32Array),
    orientations: z.instanceof(Uint8Array),
    packing: z.optional(packing),
    stages,
  }),
});
