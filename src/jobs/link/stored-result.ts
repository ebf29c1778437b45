import * as z from 'zod/mini';
import { real, reals } from '../stored';
import type { LinkTypes } from './spec';

const region = z.nullable(z.object({ minGhz: real, maxGhz: real }));
const limits = z.object({ reliable: region, peakGbps: real, peakGhz: real, reliableGbps: z.nullable(real) });
const sweep = z.optional(z.array(z.object({ stages: real, wirePs: real, dff: limits, latch: limits })));

export const linkResult: z.ZodMiniType<LinkTypes['result']> = z.object({
  ...limits.shape,
  legal: z.literal(true),
  element: z.enum(['dff', 'latch']),
  stages: real,
  wirePs: real,
  targetBer: real,
  ghz: real,
  ber: real,
  gbps: real,
  worstCase: region,
  bestStages: z.optional(z.object({ peak: real, reliable: z.nullable(real) })),
  monteCarlo: z.object({
    trials: real,
    seed: real,
    points: z.array(z.object({ ghz: real, errors: real, ber: real, low: real, high: real })),
  }),
  curve: z.object({ ghz: reals, dff: reals, latch: reals }),
  arrivals: z.object({ ps: reals, stages: z.array(z.object({ stage: real, density: reals })) }),
  sweeps: z.object({ stages: sweep, wire: sweep, length: sweep }),
});
