/** Tells the rows that sum up others from the items of a table. A name alone rarely settles it: an adder may be "sum". */
import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import { quote, quoteAll } from '../wording';
import type { Row } from './row';
import { Tally } from './tally';

const TOTAL = '(sub|grand)?totals?|totale|(zwischen|gesamt)?summe|gesamt|[合小总總][计計]';
const word = (words: string) => new RegExp(`(^|[\\s(])(${words})($|[\\s:(),])`, 'i');

/** How strongly a name suggests a sum. The first that matches holds. */
const HINTS = Object.entries({
  certain: word('(sub|grand|sous)[ -]?totals?'),
  likely: word(TOTAL),
  possible: word('sum|overall|[Σ∑]|\\w+_(sub)?total|total_?(area|size|time)'),
  mean: /^(average|mean|avg)\b/i,
  remote: /^total[_-]/i,
});

/** Under a column of measurements. */
const STATISTIC =
  /^(total|sum|mean|average|avg|median|min(imum)?|max(imum)?|st(d|andard)?[ ._]?dev\w*|std|sigma|count)\W*$/i;

/** The rows that are items. A warning names those left out, and another those kept in doubt. */
export function withoutTotals<Key extends string>(
  rows: Row<Key>[],
  keys: string[],
  report: Report,
): Row<Key>[] {
  const [skipped, doubted]: Token[][] = [[], []];
  const isNamed = keys.includes('name');
  const labels = rows.map((row) => (isNamed ? labelOf(row) : statisticOf(row)));
  if (!labels.some(Boolean)) return rows;
  const tally = new Tally(rows, keys, (at) => labels[at] === undefined);
  const items = rows.filter((row, at) => {
    const label = labels[at];
    const verdict = label ? (isNamed ? judge(label, row, at, tally) : 'total') : 'item';
    if (label && verdict !== 'item') (verdict === 'total' ? skipped : doubted).push(label);
    tally.pass(at, verdict !== 'total');
    return verdict !== 'total';
  });
  const names = (tokens: Token[]) => quoteAll(tokens.map(({ text }) => text || '(no name)'));
  if (skipped.length > 0) {
    const message = `Rows that sum up others are left out: ${names(skipped)}.`;
    report.warn(skipped[0].place, message, 'If one is a real item, rename it.');
  }
  for (const { text, place } of doubted)
    report.warn(place, `${quote(text)} is read like the other rows.`, 'Remove it if it is a sum.');
  return items;
}

const hintOf = (text: string) => HINTS.find(([, pattern]) => pattern.test(text.trim()))?.[0];

/** A row with no name may have its label in another column, as where a spreadsheet sums by group, or have none. */
function labelOf(row: Row<string>): Token | undefined {
  const name = row.cell('name');
  if (row.has('name')) return hintOf(name.text) ? name : undefined;
  return row.cells.find(({ text }) => hintOf(text)) ?? name;
}

function statisticOf(row: Row<string>): Token | undefined {
  const [label, ...others] = row.cells.filter(({ text }) => text.trim());
  const isMeasured =
    others.length > 0 && others.every(({ text }) => /^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i.test(text));
  return isMeasured && STATISTIC.test(label.text) ? label : undefined;
}

function judge(label: Token, row: Row<string>, at: number, tally: Tally): 'total' | 'doubt' | 'item' {
  const hint = hintOf(label.text);
  if (hint === 'certain' || (hint && !row.has('name'))) return 'total';
  if (tally.hasOwnDetails(at)) return hint === 'likely' ? 'doubt' : 'item';
  if (hint === 'likely')
    return tally.lacksSizes(at) || tally.isSum(at, 1) || tally.coversAll(at) ? 'total' : 'doubt';
  if (hint === 'mean') return tally.isMean(at) ? 'total' : 'item';
  if (tally.isSum(at, 2)) return hint === 'remote' ? 'doubt' : 'total';
  return hint === 'possible' && tally.isLargest(at) ? 'doubt' : 'item';
}
