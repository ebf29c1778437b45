/** A pivot sequence under construction: step k eliminates `column[k]`, by `row[k]` if its value allows. */
export class PivotPlan {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly rowTaken: Uint8Array;
  readonly columnTaken: Uint8Array;
  steps = 0;
  /** This many leading steps update no other entry, so any nonzero pivot is stable there. */
  singletons = 0;
  /** The steps from `singletons` up to this one merge the nodes of voltage sources. */
  sourcesEnd = 0;

  constructor(size: number) {
    this.row = new Int32Array(size);
    this.column = new Int32Array(size);
    this.rowTaken = new Uint8Array(size);
    this.columnTaken = new Uint8Array(size);
  }

  take(row: number, column: number): void {
    this.row[this.steps] = row;
    this.column[this.steps++] = column;
    this.rowTaken[row] = this.columnTaken[column] = 1;
  }
}
