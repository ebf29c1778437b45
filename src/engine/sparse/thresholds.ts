// The first three compare a pivot with the largest entry of its column, each row divided by its 1-norm.

/** A planned pivot on the diagonal of A, or of a voltage source, is kept down to this ratio. */
export const PLANNED_PIVOT = 1e-3;
/** Any other pivot needs this ratio. */
export const OTHER_PIVOT = 0.1;
/** A stored pivot is reused down to this ratio. The gap stops a value near the limit from repivoting often. */
export const STORED_PIVOT = 1e-5;
/** An entry that has cancelled to this fraction of its value in A is rounding noise, and counts as zero. */
export const NOISE = 2 * Number.EPSILON;
