/** A triangular solve, spelled out as two kinds of operation that read their operands in order. */
import { withRoom } from './arrays';
import type { Layout } from './layout';

/** Lines that share one pass over their indices. */
export const WIDTH = 4;
/** Below this many entries per index, a block padded with zeros is larger than its entries one by one. */
const LEAST_DENSITY = 2.25;
const LEAST_LENGTH = 3;

/** Line k is column k of L, or row k of U. It lies in `from[k] .. to[k]`, with ascending indices beyond k. */
interface Lines {
  from: Int32Array;
  to: Int32Array;
  index: Int32Array;
  /** Where each entry is among the values of the factors. */
  placeOf: (at: number) => number;
}

/**
 * Segments follow one another in `code`. Each has a count and that many single entries, as line and index; then a
 * block's first line, a count, and that many indices; then both counts again, so that it can be run backwards.
 * Lines and indices are in bytes.
 */
export interface SweepPlan {
  code: Int32Array;
  /** The place of each operand among the values of the factors, or -1 for a zero. A block has `WIDTH` per index. */
  places: Int32Array;
}

export function planLower({ head, start, row, diagonal }: Layout): SweepPlan {
  const from = diagonal.subarray(0, head).map((at) => at + 1);
  return plan({ from, to: start.subarray(1), index: row, placeOf: (at) => at });
}

export function planUpper({ size, head, start, row, diagonal }: Layout): SweepPlan {
  const first = new Int32Array(head + 1);
  for (let step = 0; step < size; step++)
    for (let at = start[step]; at < diagonal[step]; at++) first[row[at] + 1]++;
  for (let step = 0; step < head; step++) first[step + 1] += first[step];
  const from = first.subarray(0, head);
  const to = from.slice();
  const [index, places] = [new Int32Array(first[head]), new Int32Array(first[head])];
  for (let step = 0; step < size; step++) {
    for (let at = start[step]; at < diagonal[step]; at++) {
      index[to[row[at]]] = step;
      places[to[row[at]]++] = at;
    }
  }
  return plan({ from, to, index, placeOf: (at) => places[at] });
}

class List {
  items = new Int32Array(1024);
  length = 0;

  push(item: number): void {
    this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }
}

function plan(lines: Lines): SweepPlan {
  const { from, to, index, placeOf } = lines;
  const [code, places] = [new List(), new List()];
  const next = new Int32Array(WIDTH);
  let opening = 0;

  const addSingles = (line: number, limit: number) => {
    for (let at = from[line]; at < to[line] && index[at] < limit; at++) {
      code.push(8 * line);
      code.push(8 * index[at]);
      places.push(placeOf(at));
    }
  };
  const closeSegment = (line: number, length: number) => {
    const singles = (code.items[opening] = (code.length - opening - 1) / 2);
    code.push(8 * line);
    code.push(length);
    for (let taken = 0; taken < length; taken++) {
      const least = leastIndex(lines, line, next);
      code.push(8 * least);
      for (let k = 0; k < WIDTH; k++)
        places.push(next[k] < to[line + k] && index[next[k]] === least ? placeOf(next[k]++) : -1);
    }
    code.push(singles);
    code.push(length);
    opening = code.length;
  };

  code.push(0);
  for (let line = 0; line < from.length;) {
    const length = line + WIDTH <= from.length ? blockLength(lines, line, next) : 0;
    if (length === 0) {
      addSingles(line++, Infinity);
      continue;
    }
    for (let k = 0; k < WIDTH; k++) addSingles(line + k, line + WIDTH);
    enterBlock(lines, line, next);
    closeSegment(line, length);
    code.push(0);
    line += WIDTH;
  }
  closeSegment(0, 0);
  return { code: code.items.slice(0, code.length), places: places.items.slice(0, places.length) };
}

/** Points `next` past the entries by which the lines from `line` on act on each other. */
function enterBlock({ from, to, index }: Lines, line: number, next: Int32Array): void {
  for (let k = 0; k < WIDTH; k++) {
    next[k] = from[line + k];
    while (next[k] < to[line + k] && index[next[k]] < line + WIDTH) next[k]++;
  }
}

/** Or -1, if the lines are at their ends. */
function leastIndex({ to, index }: Lines, line: number, next: Int32Array): number {
  let least = -1;
  for (let k = 0; k < WIDTH; k++)
    if (next[k] < to[line + k] && (least < 0 || index[next[k]] < least)) least = index[next[k]];
  return least;
}

/** How many indices the lines from `line` on have between them, or 0 if they make a poor block. */
function blockLength(lines: Lines, line: number, next: Int32Array): number {
  const { to, index } = lines;
  enterBlock(lines, line, next);
  const own = to[line] - next[0];
  let length = 0;
  let entries = 0;
  for (let least; (least = leastIndex(lines, line, next)) >= 0;) {
    // A short line would only spoil the block that follows it.
    if (++length > 2 * own) return 0;
    for (let k = 0; k < WIDTH; k++) {
      if (next[k] === to[line + k] || index[next[k]] !== least) continue;
      next[k]++;
      entries++;
    }
  }
  return length >= LEAST_LENGTH && entries >= LEAST_DENSITY * length ? length : 0;
}
