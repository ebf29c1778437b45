/** The paths input as it is written, whichever files it came from. */
import * as z from 'zod/mini';
import type { Place } from '../source';

const name = z.string().check(z.minLength(1));
const positive = z.optional(z.number().check(z.positive(), z.lte(1e15)));
const notNegative = z.optional(z.number().check(z.gte(0), z.lte(1e15)));

export const PATHS_DOCUMENT = z.object({
  period: positive,
  ghz: positive,
  ipc: positive,
  edges: z.array(
    z.object({
      name,
      kind: z.enum(['block', 'wire']),
      delay: notNegative,
      width: positive,
      height: positive,
      area: positive,
      from: z.optional(name),
      to: z.optional(name),
    }),
  ),
  paths: z.array(
    z.object({
      name,
      weight: notNegative,
      sensitivity: notNegative,
      loop: z.optional(z.boolean()),
      edges: z.array(name),
    }),
  ),
});

export type PathsDocument = z.infer<typeof PATHS_DOCUMENT>;
export type EdgeEntry = PathsDocument['edges'][number];
export type PathEntry = PathsDocument['paths'][number];

export interface LocatedDocument {
  value: PathsDocument;
  /** Present if the edges are a table. Its `unit` of length is in metres. */
  table?: { unit?: number };
  /** Where a value stands, given its keys as in the JSON. */
  placeOf: (...keys: (string | number)[]) => Place;
}

/** The names in a cell. Blanks part them too, unless they are within a known one. */
export function splitNames(text: string, known: Set<string>): string[] {
  return text
    .split(/[;,|→]|->/)
    .flatMap((part) => (known.has(part.trim()) ? [part.trim()] : (part.match(/\S+/g) ?? [])));
}
