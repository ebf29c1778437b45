/** Two lists of the blocks: `a b c, b a c`, `(abc, bac)`, `<a,b,c> <b,a,c>` or `X = a b c; Y = b a c`. */
import { SequencePair } from '../../../engine/floorplan/packing/sequence-pair';
import type { CodeReader } from './code-reader';
import type { Notation } from './notation';
import { CLOSING, type Token } from './tokens';

const EXAMPLE = 'a b c, b a c';
/** Of the signs between two names, the strongest that occurs only once parts the lists. So commas may also stand within a list. */
const STRENGTH = { line: 1, comma: 2, bracket: 4, semicolon: 5 };

export const sequencePairNotation: Notation = {
  noun: 'sequence pair',
  example: EXAMPLE,
  reserved: [],
  read(reader) {
    const [first, second] = twoLists(reader);
    return new SequencePair(
      reader.blocks(first, 'the first sequence'),
      reader.blocks(second, 'the second sequence'),
    ).data;
  },
  write(data, word, name) {
    const [first, second] = SequencePair.of(data).order;
    return `${Array.from(first, word).join(' ')}, ${Array.from(second, name).join(' ')}`;
  },
};

function twoLists(reader: CodeReader): Token[][] {
  const words: Token[] = [];
  const gaps: number[] = [];
  let gap = 0;
  for (const token of reader.tokens) {
    if (token.kind !== 'word') {
      gap = Math.max(gap, strengthOf(token));
      continue;
    }
    const before = words.at(-1);
    if (before && gap <= STRENGTH.comma && reader.breaksLine(before, token)) gap += STRENGTH.line;
    gaps.push(before ? gap : 0);
    words.push(token);
    gap = 0;
  }
  const form = `Write two lists of the blocks with a comma between them, as in "${EXAMPLE}".`;
  const strengths = [...new Set(gaps)].filter((each) => each > 0).sort((a, b) => b - a);
  if (strengths.length === 0)
    reader.fail(reader.end, 'There is one sequence here, and a pair needs two.', form);
  const lone = strengths.find((each) => gaps.indexOf(each) === gaps.lastIndexOf(each));
  const cut = gaps.indexOf(lone ?? strengths[0]);
  if (lone === undefined)
    reader.fail(
      words[gaps.indexOf(strengths[0], cut + 1)],
      'A third sequence begins here, and a pair has two.',
      form,
    );
  return [words.slice(0, cut), words.slice(cut)];
}

function strengthOf({ kind, text }: Token): number {
  if (kind === 'label' || text === ';') return STRENGTH.semicolon;
  if (text === ',') return STRENGTH.comma;
  return CLOSING.includes(text) ? STRENGTH.bracket : 0;
}
