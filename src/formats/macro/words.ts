/** LEF and DEF are words apart by blanks, with `#` comments and quoted strings. */
import type { Point } from '../../engine/geometry';
import { parseNumber } from '../decimal';
import { unexpected, type Fault } from '../fault';
import { locator, type Locate } from '../locate';
import type { Place, SourceFile } from '../source';

/** Brackets stand apart, but not those of a bus bit such as `a(0)`. */
const WORD =
  /(?:\s+|#.*)*("\\"(?=\s*;)|"(?:[^"\\]|\\[^])*"|[();]|\+(?=[A-Z])|(?:[^\s();\\]+|\\.|\([^\s();]*\))+|\\?)/y;
/** At the start of a line, these show that the statement before lacks its semicolon. */
const OPENERS = new Set(
  '- END UNITS DIEAREA ROW COMPONENTS PINS NETS BLOCKAGES REGIONS GROUPS MACRO SIZE PIN'.split(' '),
);

/** A cursor on a file. What it cannot read, it throws as a `Fault`. */
export class Words {
  /** The word ahead, where it begins, and where the one before it ended. It is empty at the end of the file. */
  ahead = '';
  start = 0;
  lastEnd = 0;
  private locate: Locate | undefined;
  private lastPoint: Point | undefined;

  constructor(readonly file: SourceFile) {
    this.next();
  }

  /** The word ahead in upper case. */
  get keyword(): string {
    return this.ahead.toUpperCase();
  }

  get startsLine(): boolean {
    return this.file.text.slice(this.lastEnd, this.start).includes('\n');
  }

  next(): string {
    const word = this.ahead;
    WORD.lastIndex = this.lastEnd = this.start + word.length;
    this.ahead = WORD.exec(this.file.text)?.[1] ?? '';
    this.start = WORD.lastIndex - this.ahead.length;
    return word;
  }

  accept(keyword: string): boolean {
    return this.ahead.length === keyword.length && this.keyword === keyword && Boolean(this.next());
  }

  expect(keyword: string): void {
    if (!this.accept(keyword)) throw this.refuse(`"${keyword}"`);
  }

  name(what: string): string {
    if (this.ahead === '' || this.ahead === ';') throw this.refuse(what);
    return this.next();
  }

  number(what: string, least = -Infinity): number {
    const value = parseNumber(this.ahead);
    if (value === undefined || value <= least)
      throw this.refuse(`a number ${least > -Infinity ? `above ${least} ` : ''}for ${what}`);
    this.next();
    return value;
  }

  /** With or without brackets. `*` repeats a coordinate of the point before. */
  point(): Point {
    const { lastPoint } = this;
    const inBrackets = this.accept('(');
    const x = lastPoint && this.accept('*') ? lastPoint.x : this.number('x');
    const y = lastPoint && this.accept('*') ? lastPoint.y : this.number('y');
    if (inBrackets) this.expect(')');
    return (this.lastPoint = { x, y });
  }

  points(least: number): Point[] {
    const points: Point[] = [];
    while (points.length < least || this.ahead === '(') points.push(this.point());
    return points;
  }

  /** Goes past text that is not made of words. */
  skipText(end: RegExp, name: string): void {
    end.lastIndex = this.start;
    if (!end.test(this.file.text)) throw this.refuse(`"${name}" somewhere after this`);
    [this.start, this.ahead] = [end.lastIndex, ''];
    this.next();
  }

  /** Goes past a history, an extension or an alias, if one is ahead. */
  skipFreeText(): boolean {
    const { keyword } = this;
    if (keyword === 'HISTORY') this.skipText(/;/g, ';');
    else if (keyword === 'BEGINEXT') this.skipText(/\bENDEXT\b/gi, 'ENDEXT');
    else if (keyword === '&ALIAS') this.skipText(/&ENDALIAS\b/gi, '&ENDALIAS');
    else return false;
    return true;
  }

  /** Goes on until one of the words is ahead. */
  skipTo(...words: string[]): void {
    while (!words.includes(this.ahead)) {
      if (this.ahead === '' || (OPENERS.has(this.ahead) && this.startsLine))
        throw this.refuse(`"${words[0]}"`);
      this.next();
    }
  }

  skipStatement(): void {
    this.skipTo(';');
    this.next();
  }

  /** Goes past `END name`. */
  skipBlock(name: string): void {
    while (!(this.accept('END') && this.accept(name.toUpperCase()))) {
      if (this.ahead === '') throw this.refuse(`"END ${name}"`);
      if (this.keyword !== 'END') this.next();
    }
  }

  place(offset = this.start, length = this.ahead.length): Place {
    return (this.locate ??= locator(this.file))(offset, length);
  }

  refuse(expected: string): Fault {
    const fix =
      this.ahead === '' ? 'The file may be cut short.' : 'Check this statement, and the ";" before it.';
    return unexpected({ text: this.ahead, place: this.place() }, expected, fix);
  }
}
