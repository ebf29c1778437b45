/** Verilog's tokens, one at a time. The current token is the scanner's own state, so none is allocated. */
import { Fault } from '../../fault';
import type { SourceFile } from '../../source';
import { quote } from '../../wording';
import type { Sites } from '../sites';

export const [END, WORD, ESCAPED, NUMBER, MARK] = [0, 1, 2, 3, 4];
const [SPACE, QUOTE, APOSTROPHE, OPEN, CLOSE, STAR, SLASH, BACKSLASH, BACKTICK, AMPERSAND] = Array.from(
  ' "\'()*/\\`&',
  (mark) => mark.charCodeAt(0),
);
const KINDS = new Uint8Array(128).map((_, code) => {
  const character = String.fromCharCode(code);
  return /[a-z_$]/i.test(character) ? WORD : /\d/.test(character) ? NUMBER : MARK;
});
const PAIRS = ['&&', '||', '~^', '^~'];
const LITERAL = /(?:\d[\d_]*[ \t]*)?'s?[bodh][ \t]*[\da-f_xz?]+|\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/iy;
const DIRECTIVE = /`(\w*)[ \t]*/y;
const DIRECTIVE_NAME = /\w*/y;
const BRANCH = /\/\/.*|\/\*[^]*?(?:\*\/|$)|`(ifn?def|elsif|else|endif)\b[ \t]*/g;
const IGNORED_LINES = new Set(['timescale', 'default_nettype', 'include', 'line', 'pragma']);
const IGNORED_WORDS = new Set(['celldefine', 'endcelldefine', 'resetall', 'endif']);

export class Scanner {
  kind = END;
  /** An escaped name is without its backslash. */
  value = '';
  private start = 0;
  private at = 0;
  private readonly text: string;
  private readonly base: number;

  constructor(
    file: SourceFile,
    readonly sites: Sites,
    private readonly macros: Map<string, string>,
  ) {
    this.text = file.text;
    this.base = sites.add(file);
  }

  get site(): number {
    return this.base + this.start;
  }

  next(): void {
    const { text } = this;
    let at = this.skipBlanks();
    this.start = at;
    if (at >= text.length) return this.set(END, '', at);
    const code = text.charCodeAt(at);
    if (code < 128 && KINDS[code] === WORD) {
      for (let next = code; next < 128 && KINDS[next] !== MARK;)
        next = ++at < text.length ? text.charCodeAt(at) : SPACE;
      return this.set(WORD, text.slice(this.start, at), at);
    }
    if (code === BACKSLASH) {
      while (at < text.length && text.charCodeAt(at) > SPACE) at++;
      return this.set(ESCAPED, text.slice(this.start + 1, at), at);
    }
    if (code === BACKTICK) return this.macro(at);
    if (code === QUOTE) return this.set(MARK, '"', this.after('"', at + 1, 'string'));
    const literal = (code === APOSTROPHE || KINDS[code] === NUMBER) && this.match(LITERAL, at);
    if (literal) return this.set(NUMBER, literal[0], at + literal[0].length);
    const pair = code === AMPERSAND || code > BACKSLASH ? text.slice(at, at + 2) : '';
    if (PAIRS.includes(pair)) return this.set(MARK, pair, at + 2);
    this.set(MARK, text[at], at + 1);
  }

  /** Whether the token is this mark or keyword. */
  is(value: string): boolean {
    return this.value === value && this.kind !== ESCAPED;
  }

  take(value: string): boolean {
    if (!this.is(value)) return false;
    this.next();
    return true;
  }

  expect(value: string): void {
    if (!this.take(value)) throw this.unexpected(quote(value));
  }

  get atName(): boolean {
    return this.kind === WORD || this.kind === ESCAPED;
  }

  name(what: string): string {
    const { value } = this;
    if (!this.atName) throw this.unexpected(what);
    this.next();
    return value;
  }

  /** Passes the next `value`. */
  skipPast(value: string): void {
    while (!this.take(value)) {
      if (this.kind === END) throw this.unexpected(quote(value));
      this.next();
    }
  }

  /** Passes the bracket that closes one just taken. */
  skipBrackets(): void {
    for (let depth = 1; depth > 0; this.next()) {
      if (this.kind === END) throw this.unexpected('")"');
      depth += Number(this.is('(')) - Number(this.is(')'));
    }
  }

  unexpected(expected: string): Fault {
    const found = this.kind === END ? 'the end of the file' : quote(this.value);
    return this.fault(
      `Expected ${expected}, found ${found}.`,
      'Only structural Verilog is read: synthesise the design to gates.',
    );
  }

  fault(message: string, fix: string, site = this.site): Fault {
    return new Fault(this.sites.place(site), message, fix);
  }

  private set(kind: number, value: string, end: number): void {
    this.kind = kind;
    this.value = value;
    this.at = end;
  }

  private match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  private lineEnd(at: number): number {
    const end = this.text.indexOf('\n', at);
    return end < 0 ? this.text.length : end;
  }

  private after(close: string, from: number, what: string): number {
    const end = this.text.indexOf(close, from);
    if (end >= 0) return end + close.length;
    this.set(END, '', this.text.length);
    throw this.fault(`This ${what} never ends.`, `Close it with ${close}.`, this.base + from - close.length);
  }

  private skipBlanks(): number {
    const { text } = this;
    let { at } = this;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) at++;
      else if (code === SLASH && text.charCodeAt(at + 1) === SLASH) at = this.lineEnd(at);
      else if (code === SLASH && text.charCodeAt(at + 1) === STAR) at = this.after('*/', at + 2, 'comment');
      else if (code === OPEN && text.charCodeAt(at + 1) === STAR && text.charCodeAt(at + 2) !== CLOSE)
        at = this.after('*)', at + 2, 'attribute');
      else {
        const end = code === BACKTICK ? this.directive(at) : at;
        if (end === at) break;
        at = end;
      }
    }
    return at;
  }

  /** Where the text goes on after a directive, or `start` if it is a macro. */
  private directive(start: number): number {
    const [whole = '', word = ''] = this.match(DIRECTIVE, start) ?? [];
    const at = start + whole.length;
    if (IGNORED_WORDS.has(word)) return at;
    if (IGNORED_LINES.has(word)) return this.lineEnd(at);
    if (word === 'else' || word === 'elsif') return this.skipBranch(at, false);
    const name = this.match(DIRECTIVE_NAME, at)?.[0] ?? '';
    if (word === 'ifdef' || word === 'ifndef')
      return this.macros.has(name) === (word === 'ifdef') ? at + name.length : this.skipBranch(at, true);
    if (word === 'undef') this.macros.delete(name);
    else if (word === 'define')
      this.macros.set(
        name,
        this.text
          .slice(at + name.length, this.lineEnd(at))
          .split('//')[0]
          .trim(),
      );
    else return start;
    return this.lineEnd(at);
  }

  /** Passes text that is switched off: up to `endif, or a branch that holds if one is `wanted`. */
  private skipBranch(from: number, wanted: boolean): number {
    let depth = 0;
    for (let found = this.match(BRANCH, from); found; found = BRANCH.exec(this.text)) {
      const [word, at] = [found[1], BRANCH.lastIndex];
      if (word === 'ifdef' || word === 'ifndef') depth++;
      else if (word === 'endif' && depth-- === 0) return at;
      else if (wanted && depth === 0 && word === 'else') return at;
      else if (wanted && depth === 0 && word === 'elsif') {
        const name = this.match(DIRECTIVE_NAME, at)?.[0] ?? '';
        if (this.macros.has(name)) return at + name.length;
      }
    }
    this.set(END, '', this.text.length);
    throw this.fault('This conditional never ends.', 'Close it with `endif.', this.base + from);
  }

  /** A macro may stand for one name or number. */
  private macro(at: number): void {
    const name = this.match(DIRECTIVE_NAME, at + 1)?.[0] ?? '';
    const body = this.macros.get(name) ?? '';
    this.set(/^[\d']/.test(body) ? NUMBER : WORD, body, at + 1 + name.length);
    if (!/^[\w$']+$/.test(body))
      throw this.fault(`The macro ${quote(name)} is not defined as one name or number.`, 'Expand it first.');
  }
}
