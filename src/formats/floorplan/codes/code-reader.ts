import type { Design, Rules } from '../../../engine/floorplan/design';
import { Layout } from '../../../engine/floorplan/layout';
import type { Report } from '../../diagnostic';
import { didYouMean, quote, quoteAll } from '../../wording';
import { shapeOf } from './shape-marks';
import { lettersOf, tokensOf, type Token } from './tokens';

const WITHOUT_CODE = { label: 'Start without the code', options: { code: undefined } };

/** What a notation reads with: the tokens, the blocks that they name, and errors that have a place. */
export class CodeReader {
  readonly tokens: Token[];
  /** The shapes of the blocks read so far. */
  readonly layout: Layout;
  /** Just past the text. */
  readonly end: Pick<Token, 'at' | 'length'>;

  private readonly numbers: Map<string, number>;
  private readonly marked = new Map<number, Token>();

  constructor(
    private readonly text: string,
    readonly design: Design,
    private readonly rules: Rules,
    private readonly report: Report,
  ) {
    this.numbers = new Map(design.blocks.map(({ name }, block) => [name, block]));
    this.layout = Layout.empty(design.blocks.length);
    this.end = { at: text.trimEnd().length, length: 0 };
    // Where every name is one letter, books leave the spaces out.
    const areLetters = design.blocks.every(({ name }) => Array.from(name).length === 1);
    this.tokens = tokensOf(text, (...fault) => this.fail(...fault)).flatMap((token) =>
      areLetters && token.kind === 'word' && !token.quoted ? lettersOf(token) : token,
    );
  }

  fail({ at, length }: Pick<Token, 'at' | 'length'>, message: string, fix?: string): never {
    const lines = this.text.slice(0, at).split(/\r\n?|\n/);
    const place = { line: lines.length, column: lines[lines.length - 1].length + 1, length };
    return this.report.fail({ option: 'code', ...place, remedy: WITHOUT_CODE }, message, fix);
  }

  breaksLine(from: Token, to: Token): boolean {
    return /[\r\n]/.test(this.text.slice(from.at, to.at));
  }

  /**
   * The blocks that the words name, each in the shape that its marks give. Every block must be there once.
   * `where` names the list in a message, as "the first sequence".
   */
  blocks(words: Token[], where: string): number[] {
    const seen = new Set<number>();
    const named = words.map((word) => this.block(word));
    const present = new Set(named);
    const missing = this.design.blocks.filter((_, block) => !present.has(block)).map(({ name }) => name);
    named.forEach((block, at) => {
      if (seen.size < seen.add(block).size) return;
      const fix = missing.length > 0 ? `It lacks ${quoteAll(missing)}.` : 'Take one of them out.';
      this.fail(words[at], `${quote(words[at].text)} is in ${where} twice.`, fix);
    });
    const last = words.at(-1);
    if (missing.length > 0)
      this.fail(
        last ? { at: last.at + last.length, length: 0 } : this.end,
        `${quoteAll(missing)} ${missing.length > 1 ? 'are' : 'is'} missing from ${where}.`,
        'Every block must be there once.',
      );
    return named;
  }

  private block(word: Token): number {
    const block = this.numbers.get(word.text);
    if (block === undefined) {
      const names = [...this.numbers.keys()];
      // Any one letter is as near as any other.
      const near = didYouMean(
        word.text,
        word.text.length > 1 ? names : names.filter((name) => name.toLowerCase() === word.text.toLowerCase()),
      );
      this.fail(word, `There is no block ${quote(word.text)}.`, near ?? `The blocks are ${quoteAll(names)}.`);
    }
    // A block that is named twice needs its marks only once.
    const before = this.marked.get(block);
    if (before?.sides && word.sides && String(before.sides) !== String(word.sides))
      this.fail(word, `${quote(word.text)} is given two widths.`, 'Give it once.');
    const marks = {
      ...word,
      turned: word.turned === true || before?.turned,
      sides: word.sides ?? before?.sides,
    };
    this.marked.set(block, marks);
    this.layout.place(
      block,
      shapeOf(this.design.blocks[block], marks, this.rules, (...fault) => this.fail(...fault)),
    );
    return block;
  }
}
