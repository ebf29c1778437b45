import { isSymmetric } from '../dense/dense-ldl';
import { DenseMatrix } from '../dense/dense-matrix';
import { addSymmetricProduct } from '../dense/symmetric-product';
import { withRoom } from './arrays';
import type { Pattern } from './matrix';

/** A block is made of the columns with this many constant entries, if they fill this share of it. */
const BLOCK = { leastEntries: 64, share: 0.3 };

/**
 * Many products with a matrix of which few entries change. Constant zeros are left out, and a constant dense
 * symmetric block, such as mutual inductances, is multiplied as one.
 */
export class MatrixProduct {
  private readonly block: Block | undefined;
  /** The row, column and slot of each entry outside the block. */
  private readonly entries: Int32Array;

  /** Only the slots in `changing` may be written to later. Unknown k is at `k + offset` in the vectors. */
  constructor(
    pattern: Pattern,
    private readonly values: Float64Array,
    changing: Int32Array,
    offset = 0,
  ) {
    const { size, start, row } = pattern;
    const changes = new Uint8Array(values.length);
    for (const slot of changing) changes[slot] = 1;
    this.block = findBlock(pattern, values, changes, offset);
    const inBlock = new Uint8Array(size);
    for (const index of this.block?.index ?? []) inBlock[index - offset] = 1;
    let entries: Int32Array = new Int32Array(0);
    let filled = 0;
    for (let column = 0; column < size; column++) {
      for (let slot = start[column]; slot < start[column + 1]; slot++) {
        if (!changes[slot] && (values[slot] === 0 || (inBlock[column] && inBlock[row[slot]]))) continue;
        entries = withRoom(entries, filled + 3);
        entries[filled++] = row[slot] + offset;
        entries[filled++] = column + offset;
        entries[filled++] = slot;
      }
    }
    this.entries = entries.slice(0, filled);
  }

  /** out += A x. The two vectors must be different arrays. */
  addTo(x: Float64Array, out: Float64Array): void {
    const { entries, values, block } = this;
    for (let at = 0; at < entries.length; at += 3)
      out[entries[at]] += values[entries[at + 2]] * x[entries[at + 1]];
    if (block) addSymmetricProduct(block.matrix, block.index, x, out);
  }
}

interface Block {
  matrix: DenseMatrix;
  /** Where its unknowns are in the vectors. */
  index: Int32Array;
}

function findBlock(
  { size, start, row }: Pattern,
  values: Float64Array,
  changes: Uint8Array,
  offset: number,
): Block | undefined {
  const members: number[] = [];
  const place = new Int32Array(size).fill(-1);
  let total = 0;
  for (let column = 0; column < size; column++) {
    let count = 0;
    for (let slot = start[column]; slot < start[column + 1]; slot++)
      if (values[slot] !== 0 && !changes[slot]) count++;
    if (count < BLOCK.leastEntries) continue;
    place[column] = members.push(column) - 1;
    total += count;
  }
  if (members.length < BLOCK.leastEntries || total < BLOCK.share * members.length ** 2) return undefined;
  const matrix = new DenseMatrix(members.length);
  const { data, stride } = matrix;
  for (const column of members) {
    for (let slot = start[column]; slot < start[column + 1]; slot++)
      if (place[row[slot]] >= 0 && !changes[slot])
        data[place[row[slot]] + place[column] * stride] = values[slot];
  }
  return isSymmetric(matrix)
    ? { matrix, index: Int32Array.from(members, (column) => column + offset) }
    : undefined;
}
