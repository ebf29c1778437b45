/** Pieces of the schemas that check a result from a project. */
import * as z from 'zod/mini';
import { ORIENTATIONS } from '../engine/floorplan/design';

/** Unlike `z.number()`, it may be infinite or NaN. */
export const real = z.custom<number>((value) => typeof value === 'number');
export const reals = z.array(real);
export const texts = z.array(z.string());

export const placedBlocks = z.array(
  z.object({ name: z.string(), x: real, y: real, w: real, h: real, orientation: z.enum(ORIENTATIONS) }),
);
