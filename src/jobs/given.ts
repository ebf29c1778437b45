/** What a result adds when it is a verdict on someone's own placement, and not the outcome of a search. */
import * as z from 'zod/mini';

/** A figure that a file states of itself. */
export interface Claim {
  /** The name of a field of the JSON, such as `hpwl`. */
  figure: string;
  claimed: number;
  /** By the rule of the file's own course. */
  measured: number;
  agrees: boolean;
  /** That rule, where it is not Kiln's. */
  rule?: string;
}

export interface Given {
  /** The file that holds the placement. */
  given: string;
  claims: Claim[];
}

const claim = z.object({
  figure: z.string(),
  claimed: z.number(),
  measured: z.number(),
  agrees: z.boolean(),
  rule: z.optional(z.string()),
});

/** For the schema of a stored result. */
export const givenResult = { given: z.optional(z.string()), claims: z.optional(z.array(claim)) };
