/** Splits Tcl into commands and words, without running anything. */
import { MAX_NESTING } from '../limits';

export type Part = string | { variable: string } | { script: Command[] };

export interface Word {
  parts: Part[];
  site: number;
}

export interface Command {
  words: Word[];
  site: number;
  text: string;
}

/** A script that cannot be read or finished. */
export class ScriptError extends Error {
  constructor(
    message: string,
    readonly site: number,
  ) {
    super(message);
  }
}

const BETWEEN_COMMANDS = /[\s;]+|\\\n|#(?:\\\n|[^\n])*/y;
const BETWEEN_WORDS = /[^\S\n]+|\\[ \t]*\n/y;
const VARIABLE = /\$(?:\{([^}\n]{0,200})\}|((?:::)?\w+(?:\([\w.]*\))?))/y;
/** Timing tools take `a[3]` and `a[*]` as names, not as commands. */
const SUBSCRIPT = /\[[\d*?:]+\]/y;

export class TclText {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly base: number,
  ) {}

  script(depth = 0): Command[] {
    const { text } = this;
    const commands: Command[] = [];
    const opened = this.at - 1;
    if (depth > MAX_NESTING)
      throw new ScriptError(`Brackets may nest ${MAX_NESTING} deep at most.`, this.base + opened);
    for (;;) {
      while (this.take(BETWEEN_COMMANDS));
      if (this.at >= text.length && depth > 0) throw this.unclosed(opened);
      if (this.at >= text.length || (depth > 0 && text[this.at] === ']')) break;
      const start = this.at;
      const words: Word[] = [];
      while (this.at < text.length && !(depth > 0 ? '\n;]' : '\n;').includes(text[this.at])) {
        words.push(this.word(depth));
        while (this.take(BETWEEN_WORDS));
      }
      commands.push({ words, site: this.base + start, text: text.slice(start, this.at) });
    }
    this.at++;
    return commands;
  }

  /** Text, variables and commands, up to a character that `ends` matches. */
  parts(ends?: RegExp, depth = 0): Part[] {
    const { text } = this;
    const parts: Part[] = [];
    let literal = '';
    while (this.at < text.length && !ends?.test(text[this.at])) {
      const character = text[this.at];
      const variable = character === '$' && this.take(VARIABLE);
      const subscript = character === '[' && this.take(SUBSCRIPT);
      if (subscript) literal += subscript[0];
      else if (variable || character === '[') {
        if (!variable) this.at++;
        parts.push(
          literal,
          variable ? { variable: variable[1] ?? variable[2] } : { script: this.script(depth + 1) },
        );
        literal = '';
      } else if (character === '\\' && text[this.at + 1] === '\n' && ends?.test(' ')) break;
      else {
        if (character === '\\') this.at++;
        literal += text.charAt(this.at++);
      }
    }
    return [...parts, literal];
  }

  list(): string[] {
    const items: string[] = [];
    for (this.take(/(?:\s|\\\n)+/y); this.at < this.text.length; this.take(/(?:\s|\\\n)+/y)) {
      items.push(
        this.text[this.at] === '{'
          ? this.braced()
          : (this.take(/"([^"]*)"|(\S+)/y)?.findLast((item) => item !== undefined) ?? ''),
      );
    }
    return items;
  }

  private word(depth: number): Word {
    const start = this.at;
    if (this.text[start] === '{') return { parts: [this.braced()], site: this.base + start + 1 };
    if (this.text[start] !== '"')
      return { parts: this.parts(depth > 0 ? /[\s;\]]/ : /[\s;]/, depth), site: this.base + start };
    this.at++;
    const parts = this.parts(/"/, depth);
    if (this.at++ >= this.text.length) throw this.unclosed(start);
    return { parts, site: this.base + start + 1 };
  }

  private braced(): string {
    const { text, at: start } = this;
    for (let depth = 0; this.at < text.length;) {
      const character = text[this.at++];
      if (character === '\\') this.at++;
      else if (character === '{') depth++;
      else if (character === '}' && --depth === 0) return text.slice(start + 1, this.at - 1);
    }
    throw this.unclosed(start);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private unclosed(at: number): ScriptError {
    return new ScriptError(`This ${this.text[at]} is never closed.`, this.base + at);
  }
}
