/** Pieces of the schemas that check a result from a project. */
import * as z from 'zod/mini';
import { ORIENTATIONS } from '../engine/geometry';

/** Unlike `z.number()`, it may be infinite or NaN. */
export const real = z.custom<number>((value) => typeof value === 'number');
export const reals = z.array(real);
export const texts = z.array(z.string());

const finite = z.number();

export const rect = z.object({ x: finite, y: finite, w: finite, h: finite });

export const placedBlocks = z.array(
  z.object({ name: z.string(), ...rect.shape, orientation: z.enum(ORIENTATIONS) }),
);
