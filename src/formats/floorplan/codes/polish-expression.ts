/** Blocks and cuts in postfix order: `a b V c H`, `abVcH`, or with Wong and Liu's signs, `a b * c +`. */
import { H, isOperator, normalise, startOf, V } from '../../../engine/floorplan/slicing/expression';
import { countOf } from '../../numbers';
import { quote } from '../../wording';
import type { CodeReader } from './code-reader';
import type { Notation } from './notation';
import { lettersOf, type Token } from './tokens';

const CUTS = new Map(Object.entries({ V, v: V, '*': V, '∗': V, H, h: H, '+': H }));

export const letterOf = (operator: number) => (operator === V ? 'V' : 'H');

function write(data: Int32Array, name: (block: number) => string): string {
  return Array.from(data, (token) => (isOperator(token) ? letterOf(token) : name(token))).join(' ');
}

export const polishNotation: Notation = {
  noun: 'Polish expression',
  example: 'a b V c H',
  reserved: ['V', 'H'],
  read: readExpression,
  // The shape curves choose every shape, so the text holds none.
  write: (data, _, name) => write(data, name),
  remark(data, name) {
    const twice = data.find((token, at) => token === data[at - 1]);
    if (twice === undefined) return undefined;
    const same = write(normalise(data.slice()), name);
    return `This is not normalised, since ${letterOf(twice)} follows ${letterOf(twice)}. The normalised expression of the same plan is "${same}".`;
  },
};

function readExpression(reader: CodeReader): Int32Array<ArrayBuffer> {
  const names = new Set(reader.design.blocks.map(({ name }) => name));
  const words = reader.tokens.filter(({ kind }) => kind === 'word').flatMap((word) => parted(word, names));
  const marked = words.find(({ turned, sides }) => turned === true || sides);
  if (marked)
    reader.fail(
      marked,
      'A Polish expression holds no turns or widths: the shape curves choose them.',
      'Leave out the mark. In the picture, ′ only shows which blocks they turned.',
    );
  const isCut = cutsAmong(words, names, reader);
  const blocks = reader
    .blocks(
      words.filter((_, at) => !isCut[at]),
      'the expression',
    )
    .values();
  const data = Int32Array.from(
    words,
    ({ text }, at) => (isCut[at] ? CUTS.get(text) : blocks.next().value) ?? 0,
  );

  const { starved, parts } = ballot(isCut);
  const textOf = (end: number) =>
    quote(
      words
        .slice(startOf(data, end), end + 1)
        .map(({ text }) => text)
        .join(' '),
    );
  if (starved !== undefined) {
    const cut = words[starved];
    const found = starved === 0 ? 'nothing comes' : `only one, ${textOf(starved - 1)}, comes`;
    const isSpare = 2 * names.size - 1 < words.length;
    reader.fail(
      cut,
      `This ${cut.text} must join two parts, but ${found} before it.`,
      isSpare
        ? cutsNeeded(names.size, words.length - names.size)
        : `A cut is written after both of its parts, as in "a b ${cut.text}".`,
    );
  }
  if (parts > 1) {
    const last = words.length - 1;
    reader.fail(
      reader.end,
      `${parts} parts are left over: nothing joins ${textOf(startOf(data, last) - 1)} and ${textOf(last)}.`,
      `${cutsNeeded(names.size, words.length - names.size)} Add a V or an H.`,
    );
  }
  return data;
}

function cutsNeeded(blocks: number, cuts: number): string {
  return `${countOf(blocks, 'block')} ${blocks > 1 ? 'need' : 'needs'} ${countOf(blocks - 1, 'cut')}, and this has ${cuts}.`;
}

/** How many parts are left unjoined, or else the first cut that has fewer than two to join. */
function ballot(isCut: boolean[]): { starved?: number; parts: number } {
  let parts = 0;
  for (const [at, cuts] of isCut.entries()) {
    parts += cuts ? -1 : 1;
    if (parts < 1) return { starved: at, parts };
  }
  return { parts };
}

/** `12V`, `alu*` or `VH` as the names and cuts that were run together, where that can mean nothing else. */
function parted(word: Token, names: Set<string>): Token[] {
  if (word.quoted || names.has(word.text)) return [word];
  const letters = lettersOf(word);
  const isKnown = ({ text }: Token) => names.has(text) || CUTS.has(text);
  if (letters.every(isKnown) && ![...names].some((name) => name.length > 1 && word.text.includes(name)))
    return letters;
  for (let end = letters.length - 1; end > 0 && /[VH*∗+]/.test(letters[end].text); end--) {
    const text = word.text.slice(0, letters[end].at - word.at);
    if (names.has(text))
      return [{ kind: 'word', text, at: word.at, length: text.length }, ...letters.slice(end)];
  }
  return [word];
}

/** A name wins over a cut. But beside a block named V or H, those letters must be cuts too, in all places but one. */
function cutsAmong(words: Token[], names: Set<string>, reader: CodeReader): boolean[] {
  const isCut = words.map(
    ({ text, quoted }) => !quoted && CUTS.has(text) && (!names.has(text) || /[VH]/.test(text)),
  );
  let readings = [isCut];
  let doubtful: Token | undefined;
  for (const letter of ['V', 'H'].filter((each) => names.has(each))) {
    const places = words.flatMap(({ text }, at) => (text === letter ? [at] : []));
    if (places.length === 0 || places.some((at) => words[at].quoted)) continue;
    if (places.length > 1) doubtful = words[places[0]];
    readings = readings.flatMap((reading) => places.map((at) => reading.with(at, false)));
  }
  const whole = readings.filter((reading) => ballot(reading).parts === 1);
  if (doubtful && whole.length > 1)
    reader.fail(
      doubtful,
      `A block is named ${doubtful.text}, and more than one ${doubtful.text} here could be that block.`,
      `Put the block in quotes, as "${doubtful.text}", or write the cuts as * and +.`,
    );
  return whole.at(0) ?? readings[0];
}
