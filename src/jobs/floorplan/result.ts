import * as z from 'zod/mini';
import { REPRESENTATIONS } from '../../engine/floorplan/packing/representation';
import { VIOLATION_KINDS } from '../../engine/floorplan/violations';
import { annealingResult } from '../anneal/result';
import { givenResult } from '../given';
import { placedBlocks, rect, texts } from '../stored';

const number = z.number();
const size = z.object({ width: number, height: number });
const range = z.object({ min: number, max: number });

export const floorplanResult = z.object({
  ...annealingResult,
  width: number,
  height: number,
  deadSpace: number,
  hpwl: number,
  outline: z.nullable(size),
  /** Of length, in metres. */
  unit: z.optional(number),
  area: z.optional(number),
  aspect: z.optional(number),
  limit: z.optional(z.object({ width: z.optional(number), height: z.optional(number) })),
  aspectRange: z.optional(range),
  /** Whose assignment the problem is. */
  course: z.optional(z.string()),
  alpha: z.optional(number),
  cost: z.optional(number),
  weightedHpwl: z.optional(number),
  violations: z.array(
    z.object({
      kind: z.enum(VIOLATION_KINDS),
      blocks: texts,
      at: z.optional(rect),
      wanted: z.optional(size),
      wantedArea: z.optional(number),
      wantedAspect: z.optional(range),
      turn: z.optional(z.enum(['allowed', 'forbidden'])),
    }),
  ),
  unlisted: z.optional(number),
  /** A code that packs to `blocks`, where the search found them on one. */
  representation: z.optional(z.enum(REPRESENTATIONS)),
  code: z.optional(z.string()),
  ...givenResult,
  blocks: placedBlocks,
});

export type FloorplanResult = z.infer<typeof floorplanResult>;
