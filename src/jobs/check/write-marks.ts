import { writeTable } from '../../formats/table/cells';
import { claimsVerdict, remarksOf, verdictOf } from './mark-table';
import { MEASURES, type Mark } from './marks';

/** Columns are named as the JSON's fields. Each claim has one for itself, and one for the figure by its course's rule. */
export function writeMarksCsv(marks: Mark[]): string {
  const measures = [...MEASURES, 'unit' as const].filter((measure) => marks.some((mark) => measure in mark));
  const claimed = [...new Set(marks.flatMap(({ claims }) => claims.map(({ figure }) => figure)))];
  const claimTitles = claimed.flatMap((figure) => [`${figure} claimed`, `${figure} by course rule`]);
  return writeTable([
    ['file', 'verdict', ...measures, 'faults', 'claims', ...claimTitles, 'remarks'],
    ...marks.map((mark) => [
      mark.file,
      verdictOf(mark),
      ...measures.map((measure) => mark[measure] ?? undefined),
      mark.error === null ? mark.faultCount : undefined,
      claimsVerdict(mark),
      ...claimed.flatMap((figure) => {
        const claim = mark.claims.find((each) => each.figure === figure);
        return [claim?.claimed, claim?.measured];
      }),
      remarksOf(mark).join(' '),
    ]),
  ]);
}
