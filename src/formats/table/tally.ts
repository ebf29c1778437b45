/** What the numbers of a table say about whether one of its rows sums up others. */
import { Fault } from '../fault';
import type { Row } from './row';

/** The columns that people add up. */
const SUMMED = ['area', 'width', 'height', 'duration', 'delay', 'weight'];
/** Only a real item has a place, a kind or relations. */
const DETAILS = ['x', 'y', 'after', 'blocks', 'edges', 'kind', 'operation'];
/** A spreadsheet saves its numbers as rounded for show. */
const TOLERANCE = 0.003;
/** A group that follows no total is sought among this many rows, and one that does among this many totals. */
const REACH = 200;

const agrees = (a: number, b: number) => Math.abs(a - b) <= TOLERANCE * a;

/** Rows are passed from the top, and each is judged against the items above it, or else those below. */
export class Tally {
  private readonly keys: string[];
  /** By row and key; zero for a cell without a number. */
  private readonly values: number[][];
  /** `running[n]` sums the first n items. */
  private readonly running: number[][];
  /** How many items stand above each total so far. */
  private readonly breaks = [0];
  private readonly plain: number[][];

  /** `isPlain` holds for the rows that are items beyond doubt. */
  constructor(
    private readonly rows: Row<string>[],
    keys: string[],
    private readonly isPlain: (at: number) => boolean,
  ) {
    this.keys = SUMMED.filter((key) => keys.includes(key));
    this.values = rows.map((row) => this.keys.map((key) => valueOf(row, key)));
    this.running = [this.keys.map(() => 0)];
    this.plain = this.values.filter((_, at) => isPlain(at));
  }

  pass(at: number, isItem: boolean): void {
    const count = this.running.length - 1;
    if (isItem) this.running.push(this.running[count].map((sum, key) => sum + this.values[at][key]));
    else this.breaks.push(count);
  }

  hasOwnDetails(at: number): boolean {
    return DETAILS.some((key) => this.rows[at].has(key) && this.rows[at].cell(key).text.trim() !== '-');
  }

  /** It has no number, or none in a column where all the plain rows have one. */
  lacksSizes(at: number): boolean {
    const isUsual = (key: number) => this.plain.length > 0 && this.plain.every((values) => values[key]);
    const values = this.values[at];
    return !values.some(Boolean) || values.some((value, key) => !value && isUsual(key));
  }

  /** Whether it is the sum of at least `least` items next to it. */
  isSum(at: number, least: number): boolean {
    const count = this.running.length - 1;
    const nearby = Array.from({ length: Math.min(REACH, count - 1) }, (_, back) => count - 2 - back);
    const starts = [0, ...this.breaks.slice(-REACH), ...nearby].filter((start) => count - start >= least);
    const since = (start: number) => this.running[count].map((sum, key) => sum - this.running[start][key]);
    return starts.some((start) => this.matches(at, since(start))) || this.headsGroup(at);
  }

  /** At least as large as all the items above together, as a total with a margin is, or one that counts subtotals too. */
  coversAll(at: number): boolean {
    const count = this.running.length - 1;
    return count > 1 && this.values[at].every((value, key) => !value || value >= this.running[count][key]);
  }

  isMean(at: number): boolean {
    const count = this.running.length - 1;
    const means = this.running[count].map((sum) => sum / count);
    return count > 1 && this.matches(at, means);
  }

  isLargest(at: number): boolean {
    const exceeds = (other: number[]) => this.values[at].every((value, key) => !value || value > other[key]);
    return this.plain.length > 0 && this.plain.every(exceeds);
  }

  /** The sum of the rows below, up to the next total; or, at the top of the table, of all. */
  private headsGroup(at: number): boolean {
    let end = at + 1;
    while (end < this.rows.length && this.isPlain(end)) end++;
    const groups = [this.values.slice(at + 1, end), at === 0 ? this.plain : []];
    const sumOf = (group: number[][]) =>
      this.keys.map((_, key) => group.reduce((sum, values) => sum + values[key], 0));
    return groups.some((group) => group.length > 1 && this.matches(at, sumOf(group)));
  }

  /** An area settles it, as the sides beside a total area may be those of the chip. */
  private matches(at: number, sums: number[]): boolean {
    const values = this.values[at];
    if (this.keys[0] === 'area' && values[0]) return agrees(values[0], sums[0]);
    return values.some(Boolean) && values.every((value, key) => !value || agrees(value, sums[key]));
  }
}

function valueOf(row: Row<string>, key: string): number {
  if (!row.has(key)) return key === 'area' ? valueOf(row, 'width') * valueOf(row, 'height') : 0;
  try {
    return row.number(key);
  } catch (error) {
    // The table's reader reports it, if the row is kept.
    if (error instanceof Fault) return 0;
    throw error;
  }
}
