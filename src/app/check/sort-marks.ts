import { claimsVerdict, verdictOf, VERDICTS } from '../../jobs/check/mark-table';
import type { Mark, Measure } from '../../jobs/check/marks';

export interface Order {
  by: 'file' | 'verdict' | 'claims' | Measure;
  descending: boolean;
}

const CLAIMS = ['differ', 'agree', ''];

/** `marks` are in the order of their files. By a figure, legal answers come first either way: an overlap shortens wires. */
export function sortMarks<M extends Mark>(marks: M[], { by, descending }: Order): M[] {
  if (by === 'file') return descending ? marks.toReversed() : marks;
  const sign = descending ? -1 : 1;
  const byVerdict = (a: M, b: M) => VERDICTS.indexOf(verdictOf(a)) - VERDICTS.indexOf(verdictOf(b));
  return marks.toSorted((a, b) => {
    if (by === 'verdict') return sign * (byVerdict(a, b) || a.faultCount - b.faultCount);
    if (by === 'claims') return sign * (CLAIMS.indexOf(claimsVerdict(a)) - CLAIMS.indexOf(claimsVerdict(b)));
    return byVerdict(a, b) || sign * ((a[by] ?? 0) - (b[by] ?? 0));
  });
}
