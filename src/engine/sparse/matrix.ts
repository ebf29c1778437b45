/** The pattern of a square sparse matrix by columns: column j has the rows `row[start[j] .. start[j + 1])`. */
export interface Pattern {
  size: number;
  start: Int32Array;
  row: Int32Array;
}
