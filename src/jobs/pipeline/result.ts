import * as z from 'zod/mini';
import { floorplanResult } from '../floorplan/spec';
import { METHOD_NAMES } from './options';

const number = z.number();
const optional = z.optional(number);
const method = z.enum(METHOD_NAMES);

/** One method's answer. The ideal bound has no `offsets`. */
const answer = z.object({
  method,
  cost: number,
  bips: optional,
  offsets: z.optional(z.array(z.array(number))),
});
export type Answer = z.infer<typeof answer>;

export const pipelineResult = z.object({
  legal: z.boolean(),
  method,
  cost: number,
  /** Whether this is a design, and it is proved that none costs less. */
  optimal: z.boolean(),
  bound: number,
  gap: number,
  period: number,
  ghz: optional,
  bips: optional,
  edges: z.array(z.object({ name: z.string(), delay: number, flipFlops: z.array(number) })),
  paths: z.array(z.object({ name: z.string(), flipFlops: number, stages: z.optional(z.array(number)) })),
  methods: z.array(answer),
  violations: z.array(z.object({ kind: z.enum(['late', 'unclocked', 'outside', 'plan']), name: z.string() })),
  seconds: number,
  // The rest come with a floorplan.
  blocks: z.optional(floorplanResult.shape.blocks),
  /** Of lengths. Results of earlier releases do not say. */
  unit: z.optional(z.string()),
  width: optional,
  height: optional,
  deadSpace: optional,
  hpwl: optional,
  moves: optional,
  seed: optional,
  schedule: z.optional(z.string()),
  chains: optional,
});

export type PipelineResult = z.infer<typeof pipelineResult>;
