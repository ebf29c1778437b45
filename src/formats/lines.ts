/** Reads formats with one record a line, fields apart by blanks, and `#` or `//` comments. */
import { requirePositive, unexpected } from './fault';
import type { Token } from './locate';
import { parseNumber } from './decimal';
import type { SourceFile } from './source';

const BLANKS = /\s*/y;
const WORD = /\S+/y;
const QUOTED = /"(?:[^"\\]|\\.)*"/y;
/** A comma between digits stays in the field, so that "1,5" is refused and not read as 1. */
const FIELD = /[^\s():#]+/y;

/** A cursor on one line. What it cannot read, it throws as a `Fault`. */
export class Line {
  /** The form of a good line, offered as the fix of a fault. */
  usage = '';
  private at = 0;

  constructor(
    private readonly file: string,
    private readonly lineNumber: number,
    private readonly text: string,
  ) {
    this.advance(0);
  }

  get ended(): boolean {
    return this.at >= this.text.length || this.text[this.at] === '#' || this.text.startsWith('//', this.at);
  }

  /** Takes what the sticky `pattern` matches here, if anything. */
  accept(pattern: RegExp): Token | undefined {
    if (this.ended) return undefined;
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0];
    if (text === undefined) return undefined;
    const token = this.token(text);
    this.advance(text.length);
    return token;
  }

  expect(pattern: RegExp, expected: string): Token {
    return this.accept(pattern) ?? this.refuse(expected);
  }

  /** A word, or any text in double quotes as `formatName` writes it. */
  name(): Token {
    const quoted = this.accept(QUOTED);
    return quoted ? { ...quoted, text: unquote(quoted.text) } : this.expect(WORD, 'a name');
  }

  number(what: string, field = FIELD, power = 0): number {
    return this.valueOf(this.expect(field, `a number for ${what}`), what, power);
  }

  positive(what: string, field = FIELD): number {
    const token = this.expect(field, `a number for ${what}`);
    return requirePositive(this.valueOf(token, what, 0), token, what);
  }

  /** A number with its digits as written. */
  figure(what: string): Token & { value: number } {
    const token = this.expect(FIELD, `a number for ${what}`);
    return { ...token, value: this.valueOf(token, what, 0) };
  }

  end(): void {
    if (!this.ended) this.refuse('the end of the line');
  }

  refuse(expected: string): never {
    throw unexpected(this.accept(WORD) ?? this.token(''), expected, `Write the line as: ${this.usage}`);
  }

  private valueOf(token: Token, what: string, power: number): number {
    const value = parseNumber(token.text, power);
    if (value !== undefined) return value;
    const fix = /\d,\d/.test(token.text)
      ? 'Use a decimal point, and no thousands separator.'
      : `Write the line as: ${this.usage}`;
    throw unexpected(token, `a finite number for ${what}`, fix);
  }

  private token(text: string): Token {
    const length = Math.max(1, text.length);
    return { text, place: { file: this.file, line: this.lineNumber, column: this.at + 1, length } };
  }

  private advance(length: number): void {
    BLANKS.lastIndex = this.at + length;
    BLANKS.test(this.text);
    this.at = BLANKS.lastIndex;
  }
}

/** The lines that hold more than a comment. */
export function* linesOf(file: SourceFile, usage: string): Generator<Line> {
  const { name, text } = file;
  // Not split at once, so that a reader can give up early on a huge file.
  for (let start = 0, lineNumber = 1; start < text.length; lineNumber++) {
    const next = text.indexOf('\n', start) + 1 || text.length + 1;
    const line = new Line(name, lineNumber, text.slice(start, next - 1));
    start = next;
    line.usage = usage;
    if (!line.ended) yield line;
  }
}

/** In quotes only where `Line.name` would otherwise misread it. */
export function formatName(name: string): string {
  return /^(?!\/\/)[^\s"#:]+$/.test(name) ? name : JSON.stringify(name);
}

export function joinLines(lines: string[]): string {
  return `${lines.join('\n')}\n`;
}

function unquote(text: string): string {
  try {
    return JSON.parse(text) as string;
  } catch {
    return text.slice(1, -1);
  }
}
