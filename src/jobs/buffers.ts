import type { Frame } from './job';

/** The memory behind a picture's typed arrays, which the run gives away. */
export function buffersOf({ picture }: Frame<unknown>): ArrayBuffer[] {
  const arrays = Object.values(picture ?? {}).filter((value) => ArrayBuffer.isView(value));
  return arrays.map((array) => array.buffer as ArrayBuffer);
}
