/** One part, with its interior 1 eliminated in favour of its ports 2: the Schur complement A₂₂ - A₂₁ A₁₁⁻¹ A₁₂. */
import { release } from '../../sparse/arrays';
import { compress, type Pattern } from '../../sparse/matrix';
import { SparseLu } from '../../sparse/sparse-lu';
import type { Work } from '../work';
import { factorise, substitute } from './flat';
import { bytesOf } from './rung-cache';
import { EntryList, gather } from './submatrix';

/** An interior that answers its ports more strongly than this is too nearly singular to eliminate first. */
const MOST_GAIN = 1e7;

/** Where a part's entries go. Its own unknowns are numbered first, then its ports. */
export class Blocks {
  readonly pattern: Pattern;
  /** By entry: its slot in A₁₁, or -1. */
  readonly slotOf: Int32Array;
  /** A₁₂, in order of column; A₂₁; and A₂₂. */
  readonly inward = new EntryList();
  readonly outward = new EntryList();
  readonly across = new EntryList();
  readonly values: Float64Array;
  readonly column: Float64Array;

  /** It uses up `rows` and `columns`. */
  constructor(
    readonly size: number,
    readonly ports: number,
    rows: Int32Array,
    columns: Int32Array,
  ) {
    const inward: number[] = [];
    const handles = new Int32Array(rows.length).fill(-1);
    let interior = 0;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry];
      const column = columns[entry];
      if (row < size && column < size) handles[entry] = interior++;
      else if (row < size) inward.push(entry);
      else if (column < size) this.outward.add(row - size, column, entry);
      else this.across.add(row - size, column - size, entry);
    }
    for (const entry of inward.sort((a, b) => columns[a] - columns[b]))
      this.inward.add(rows[entry], columns[entry] - size, entry);
    for (let entry = 0; entry < rows.length; entry++) {
      if (handles[entry] < 0) continue;
      rows[handles[entry]] = rows[entry];
      columns[handles[entry]] = columns[entry];
    }
    const { pattern, slotOf } = compress(size, rows, columns, interior);
    for (let entry = 0; entry < rows.length; entry++)
      if (handles[entry] >= 0) handles[entry] = slotOf[handles[entry]];
    release(rows, columns, slotOf);
    this.pattern = pattern;
    this.slotOf = handles;
    this.values = new Float64Array(pattern.row.length);
    this.column = new Float64Array(size);
  }
}

export class MacroModel {
  /** By columns. */
  readonly matrix: Float64Array;
  private readonly lu: SparseLu;
  private readonly inward: Float64Array;
  private readonly outward: Float64Array;
  private readonly portColumns: Float64Array[];
  /** A₁₁⁻¹ A₁₂ by columns, where that is smaller than the factors. */
  private response: Float64Array | undefined;

  /** It shares the pivots of `like`, the same part at another step size, for as long as they suit. */
  constructor(
    private readonly blocks: Blocks,
    private readonly work: Work,
    like?: MacroModel,
  ) {
    const { ports } = blocks;
    this.matrix = new Float64Array(ports * ports);
    this.portColumns = Array.from({ length: ports }, (_, k) =>
      this.matrix.subarray(k * ports, (k + 1) * ports),
    );
    this.lu = new SparseLu(blocks.pattern);
    if (like) this.lu.adoptPivots(like.lu);
    this.inward = new Float64Array(blocks.inward.row.length);
    this.outward = new Float64Array(blocks.outward.row.length);
  }

  get bytes(): number {
    return bytesOf(this.lu, this.blocks.size) + this.matrix.byteLength + (this.response?.byteLength ?? 0);
  }

  /** Returns -1, or an unknown of the interior that cannot be eliminated here. */
  *build(entries: Float64Array): Generator<void, number> {
    const { blocks, lu, work } = this;
    this.load(entries);
    if (!(yield* factorise(lu, blocks.values, work))) return lu.singularColumn;
    if (blocks.size * blocks.ports <= 2 * lu.stats.nonzeros)
      this.response ??= new Float64Array(blocks.size * blocks.ports);
    const { column, inward } = blocks;
    for (let at = 0; at < inward.row.length;) {
      const port = inward.column[at];
      column.fill(0);
      for (; at < inward.row.length && inward.column[at] === port; at++)
        column[inward.row[at]] += this.inward[at];
      substitute(lu, column, work);
      for (let k = 0; k < column.length; k++) if (!(Math.abs(column[k]) < MOST_GAIN)) return k;
      blocks.outward.subtractProduct(this.outward, column, this.portColumns[port]);
      this.response?.set(column, port * blocks.size);
      if (work.spend(0)) yield;
    }
    return -1;
  }

  /** Turns b₁ into A₁₁⁻¹ b₁, and writes the sources that stand for it at the ports. */
  reduce(interior: Float64Array, sources: Float64Array): void {
    substitute(this.lu, interior, this.work);
    sources.fill(0);
    this.blocks.outward.subtractProduct(this.outward, interior, sources);
  }

  /** -A₁₁⁻¹ A₁₂ x₂: what the ports add to the interior. The next call overwrites it. */
  respond(ports: Float64Array): Float64Array {
    const { response } = this;
    const { column, size, inward } = this.blocks;
    column.fill(0);
    if (response) {
      for (let port = 0, at = 0; port < ports.length; port++) {
        const value = ports[port];
        for (let k = 0; k < size; k++) column[k] -= value * response[at++];
      }
    } else {
      inward.subtractProduct(this.inward, ports, column);
      substitute(this.lu, column, this.work);
    }
    return column;
  }

  private load(entries: Float64Array): void {
    const { values, slotOf, inward, outward, across, ports } = this.blocks;
    values.fill(0);
    for (let entry = 0; entry < slotOf.length; entry++)
      if (slotOf[entry] >= 0) values[slotOf[entry]] += entries[entry];
    gather(entries, inward.source, this.inward);
    gather(entries, outward.source, this.outward);
    this.matrix.fill(0);
    for (let at = 0; at < across.row.length; at++)
      this.matrix[across.column[at] * ports + across.row[at]] += entries[across.source[at]];
  }
}
