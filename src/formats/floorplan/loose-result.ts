/** Students' programs vary what stands round the block lines of a result. This finds those lines, and the figures that are sure. */
import { NUMBER, parseNumber } from '../decimal';
import type { SourceFile } from '../source';
import type { ClaimEntry } from './contents';

type Figure = ClaimEntry['figure'];

/** By label, in lower case and without blanks. */
const LABELS: [RegExp, Figure[]][] = [
  [/^cost$/, ['cost']],
  [/^(wirelength|hpwl|wl)$/, ['hpwl']],
  [/^a(rea)?$/, ['area']],
  [/^(size|widthheight|wh|dimensions?)$/, ['width', 'height']],
  [/^width$/, ['width']],
  [/^height$/, ['height']],
];
const NTU_ORDER: Figure[][] = [['cost'], ['hpwl'], ['area'], ['width', 'height']];
const FIGURES = new RegExp(String.raw`^([a-z][a-z _]{0,40}[\s:=]+)?(${NUMBER})(?:[\s,x]+(${NUMBER}))?$`, 'i');

const bare = (line: string) => line.replace(/(^|\s)(#|\/\/).*/s, '').trim();

/** Each part keeps its line numbers. Nothing, if no line is a block's. A whole one has at least `count` numbers. */
export function splitResult(file: SourceFile, count: number) {
  const lines = file.text.split('\n');
  const hasNumbers = (line: string, least: number) => {
    const [name, ...fields] = bare(line).match(/"[^"]*"|\S+/g) ?? [''];
    const numbers = fields.filter((field) => parseNumber(field) !== undefined);
    return !name.endsWith(':') && numbers.length >= least && numbers[0] === fields[0];
  };
  // A damaged block line stays among the others, and so gets its error. "Size 8 5" is none.
  const isBlock = (line: string) =>
    hasNumbers(line, count) || (hasNumbers(line, 2) && !/^\s*(chip|size|width|outline|dim)/i.test(line));
  const [first, last] = [lines.findIndex(isBlock), lines.findLastIndex(isBlock)];
  if (first < 0) return undefined;
  const part = (from: number, to?: number) => ({
    ...file,
    text: '\n'.repeat(from) + lines.slice(from, to).join('\n'),
  });
  return { head: part(0, first), body: part(first, last + 1), tail: part(last + 1) };
}

/** Figures with a known label, and with `inOrder` those that stand where NTU's form has them. */
export function sureClaims(head: SourceFile, inOrder: boolean): ClaimEntry[] {
  const lines = head.text.split('\n').map(bare).filter(Boolean).map(readFigures);
  const [, , area, size] = lines;
  const fitsOrder = NTU_ORDER.every((figures, at) => {
    const line = lines.at(at);
    return line?.texts.length === figures.length && (!line.label || line.figures?.[0] === figures[0]);
  });
  // With a line missing, only the area shows that the others have not moved up.
  const isOrdered =
    inOrder &&
    fitsOrder &&
    (area.label !== '' || Number(area.texts[0]) === Number(size.texts[0]) * Number(size.texts[1]));
  const claims = lines.flatMap(({ figures: labelled, texts }, at) => {
    const figures = labelled ?? (isOrdered ? NTU_ORDER.at(at) : undefined);
    return figures?.length === texts.length
      ? figures.map((figure, index) => ({ figure, value: Number(texts[index]), text: texts[index] }))
      : [];
  });
  // A log may state a figure at each step.
  const isSingle = ({ figure }: ClaimEntry) => claims.filter((each) => each.figure === figure).length === 1;
  return claims.filter((claim) => Number.isFinite(claim.value) && isSingle(claim));
}

function readFigures(line: string) {
  const [, words = '', ...texts] = FIGURES.exec(line) ?? [];
  const label = words.toLowerCase().replace(/[^a-z]/g, '');
  const key = label.replace(/^(total|final|chip)/, '');
  return { label, figures: LABELS.find(([pattern]) => pattern.test(key))?.[1], texts: texts.filter(Boolean) };
}
