import * as z from 'zod/mini';
import { real, reals, texts } from '../stored';
import type { CircuitResult } from './types';

const values = z.instanceof(Float64Array);
const measures = z.record(z.string(), z.nullable(real));

const waves = z.object({
  type: z.enum(['op', 'dc', 'ac', 'tran']),
  sweepName: z.string(),
  sweep: values,
  outer: z.optional(z.object({ name: z.string(), values: reals })),
  step: z.optional(real),
  signals: z.record(z.string(), values),
});

const activity = z.object({
  parts: z.array(
    z.object({ name: z.string(), parent: real, linear: z.boolean(), unknowns: real, ports: real }),
  ),
  bins: real,
  rebuilt: z.instanceof(Float32Array),
});

export const circuitResult: z.ZodMiniType<CircuitResult> = z.object({
  legal: z.boolean(),
  analyses: z.array(waves),
  measures,
  measureUnits: z.optional(z.record(z.string(), z.string())),
  steps: z.optional(z.array(z.object({ step: real, label: z.string(), measures }))),
  transfers: z.optional(
    z.array(z.object({ name: z.string(), gain: real, inputResistance: real, outputResistance: real })),
  ),
  substitutes: z.optional(texts),
  stats: z.record(z.string(), real),
  method: z.enum(['flat', 'hierarchical', 'partitioned']),
  activity: z.optional(activity),
  errors: texts,
  warnings: texts,
});
