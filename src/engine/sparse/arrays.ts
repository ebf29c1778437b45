/** The array itself if it holds `length` items, or else a copy with room to spare. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(2 * length);
  larger.set(array);
  return larger;
}

/** Detaching any buffer makes compiled code check all others, so small ones are left to the collector. */
const RELEASED_FROM_BYTES = 8e6;

/** Frees scratch arrays now: a browser lets hundreds of megabytes of them wait. No view of them may be used again. */
export function release(...arrays: (Int32Array | Float64Array)[]): void {
  for (const array of arrays) {
    const buffer = array.buffer as ArrayBuffer & { transfer?(length: number): ArrayBuffer };
    if (buffer.byteLength < RELEASED_FROM_BYTES) continue;
    if (buffer.transfer) buffer.transfer(0);
    // The copy is young, and goes at the next minor collection.
    else structuredClone(buffer, { transfer: [buffer] });
  }
}

export function identity(size: number): Int32Array {
  const permutation = new Int32Array(size);
  for (let index = 0; index < size; index++) permutation[index] = index;
  return permutation;
}

export function invert(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let index = 0; index < permutation.length; index++) inverse[permutation[index]] = index;
  return inverse;
}
