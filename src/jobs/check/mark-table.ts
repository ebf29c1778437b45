/** Marks as people read them: on the page, in the terminal and in a spreadsheet. */
import { formatArea, formatLength } from '../../formats/lengths';
import { formatNumber, formatPercent } from '../../formats/numbers';
import { claimInWords } from './claims';
import type { Mark, Measure } from './marks';

export interface MeasureColumn {
  measure: Measure;
  title: string;
  text(mark: Mark): string;
}

const TITLES: Partial<Record<Measure, string>> = {
  cost: 'Cost',
  weightedHpwl: 'Weighted',
  hpwl: 'Wirelength',
  area: 'Area',
  deadSpace: 'Dead space',
};

/** Those that some answer has a value for. A design without nets has no wirelength to show. */
export function measureColumns(marks: Mark[]): MeasureColumn[] {
  return (Object.entries(TITLES) as [Measure, string][])
    .filter(([measure]) =>
      marks.some((mark) => mark[measure] || (measure === 'deadSpace' && mark[measure] === 0)),
    )
    .map(([measure, title]) => ({ measure, title, text: (mark) => formatMeasure(mark, measure) }));
}

function formatMeasure(mark: Mark, measure: Measure): string {
  const value = mark[measure] ?? NaN;
  // Blocks that overlap can cover more than their bounding box.
  if (measure === 'deadSpace') return formatPercent(value < -1e-6 ? NaN : value);
  if (measure === 'cost') return formatNumber(value);
  return (measure === 'area' ? formatArea : formatLength)(value, mark.unit);
}

/** From the best to the worst. */
export const VERDICTS = ['legal', 'legal in part', 'not legal', 'unreadable'] as const;

export function verdictOf({ legal, partial, error }: Mark): (typeof VERDICTS)[number] {
  if (error !== null) return 'unreadable';
  return legal ? (partial ? 'legal in part' : 'legal') : 'not legal';
}

/** Empty if the answer claims nothing. */
export function claimsVerdict({ claims }: Mark): '' | 'agree' | 'differ' {
  return claims.length === 0 ? '' : claims.every(({ agrees }) => agrees) ? 'agree' : 'differ';
}

/** All that an instructor should know of an answer, the worst first. */
export function remarksOf({ error, faults, faultCount, claims, warnings }: Mark): string[] {
  const more = faultCount - faults.length;
  return [
    ...(error === null ? [] : [error]),
    ...faults,
    ...(more > 0 ? [`And ${formatNumber(more)} more.`] : []),
    ...claims.filter(({ agrees }) => !agrees).map(claimInWords),
    ...warnings,
  ];
}

export function tally(marks: Mark[]): { label: string; value: string }[] {
  const isPartial = (mark: Mark) => verdictOf(mark) === 'legal in part';
  const count = (test: (mark: Mark) => boolean) => formatNumber(marks.filter(test).length);
  return [
    { label: 'Answers', value: formatNumber(marks.length) },
    { label: 'Legal', value: count((mark) => verdictOf(mark) === 'legal') },
    ...(marks.some(isPartial) ? [{ label: 'Legal in part', value: count(isPartial) }] : []),
    { label: 'Not legal', value: count((mark) => verdictOf(mark) === 'not legal') },
    { label: 'Unreadable', value: count((mark) => verdictOf(mark) === 'unreadable') },
    { label: 'Claims differ', value: count((mark) => claimsVerdict(mark) === 'differ') },
  ];
}
