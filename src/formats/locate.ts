import type { Place, SourceFile } from './source';

/** A piece of a file, and where it stands. */
export interface Token {
  text: string;
  place: Place;
}

export type Locate = (offset: number, length: number) => Place;

/** Turns offsets in the text into places. A stretch is cut at the end of its first line. */
export function locator({ name, text }: SourceFile): Locate {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset, length) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const room = (starts[low + 1] ?? text.length + 1) - 1 - offset;
    const column = offset - starts[low] + 1;
    return { file: name, line: low + 1, column, length: Math.max(1, Math.min(length, room)) };
  };
}
