import * as z from 'zod/mini';
import type { GateType } from '../../engine/timing/cells';
import { real, reals, texts } from '../stored';
import type { TimingResult } from './result';

const text = z.string();
const maybeText = z.optional(text);
const maybeReal = z.optional(real);
const truth = z.optional(z.enum(['true', 'false', 'unknown']));
const pattern = z.record(text, real);

const hop = z.object({
  net: real,
  name: text,
  gate: maybeText,
  cell: maybeText,
  pin: maybeText,
  edge: z.enum(['rise', 'fall']),
  arrival: real,
  slew: real,
});

const path = z.object({
  start: text,
  end: text,
  arrival: real,
  slack: z.nullable(real),
  truth,
  sensitisable: truth,
  conflict: z.optional(
    z.array(z.object({ net: real, name: text, gate: text, value: z.optional(z.boolean()) })),
  ),
  hops: z.array(hop),
});

const round = z.object({
  source: z.enum(['static', 'floating', 'simulation', 'search']),
  start: real,
  end: real,
  arrival: real,
  outcome: z.enum(['not sensitisable', 'undecided', 'path changed', 'stable', 'improved']),
  together: real,
  solutions: real,
  delay: maybeReal,
  best: real,
});

const wave = z.object({
  net: real,
  name: text,
  onPath: z.boolean(),
  initial: real,
  transitions: z.array(z.object({ time: real, slew: real, edge: z.literal([0, 1]) })),
});

const namedWithPins = z.object({ name: text, pins: texts });
/** Only the pane of cell tables reads the rest of a type, and a failure there stays there. */
const gateType = z.custom<GateType>((type) => namedWithPins.safeParse(type).success);

const extras = z.object({
  types: z.array(gateType),
  waves: z.optional(z.array(wave)),
  vcd: maybeText,
  testbench: maybeText,
  deck: z.optional(z.object({ text, witnessed: real, gates: real, notes: texts })),
});

const place = z.object({ file: text, line: maybeReal, column: maybeReal, length: maybeReal });

export const timingResult: z.ZodMiniType<TimingResult> = z.object({
  legal: z.boolean(),
  unit: z.enum(['ns', 'gates']),
  gates: real,
  topological: real,
  backward: real,
  slack: z.nullable(real),
  criticalPath: texts,
  paths: z.array(path),
  histogram: z.object({
    from: real,
    width: real,
    counts: reals,
    ends: z.optional(z.array(z.object({ name: text, value: real }))),
  }),
  trueDelay: z.nullish(real),
  trueDelayBounds: z.optional(z.object({ lower: real, upper: real })),
  truePath: z.optional(path),
  witness: z.optional(
    z.object({
      delay: real,
      singleInputDelay: maybeReal,
      before: pattern,
      after: pattern,
      path: z.optional(path),
    }),
  ),
  rounds: z.optional(z.array(round)),
  random: z.optional(z.object({ patterns: real, delay: real })),
  replay: z.optional(
    z.object({ delay: z.nullable(real), error: z.nullable(real), gates: real, notes: texts }),
  ),
  unapplied: z.array(z.object({ place, text, reason: text })),
  errors: texts,
  notes: texts,
  seconds: real,
  extras: z.optional(extras),
});
