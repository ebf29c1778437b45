import * as z from 'zod/mini';
import { formatNumber } from '../../formats/numbers';
import type { Figure } from '../job';

/** The fields that every annealing command reports. */
export const annealingResult = {
  legal: z.boolean(),
  moves: z.number(),
  seconds: z.number(),
  seed: z.number(),
  schedule: z.string(),
  chains: z.optional(z.number()),
};

export function effortFigures({
  moves,
  seconds,
  chains,
}: {
  moves: number;
  seconds: number;
  chains?: number;
}): Figure[] {
  return [
    { label: 'Moves', value: formatNumber(moves) + (chains ? ` in ${chains} chains` : '') },
    { label: 'Search time', value: `${seconds.toFixed(2)} s` },
  ];
}
