/** A lesson's text: Markdown, with `$mathematics$`, `[[terms]]` and `{{figures}}`. */
import { Marked, type Token, type TokenizerExtension } from 'marked';
import type { Terms } from './lesson';

export type { Token };

export interface Inset {
  type: 'maths' | 'display' | 'term' | 'figure';
  raw: string;
  text: string;
  /** After a bar: the term that the words stand for, or `%` for a figure that is a share. */
  detail?: string;
}

function inset(type: Inset['type'], opener: string, pattern: RegExp): TokenizerExtension {
  return {
    name: type,
    level: 'inline',
    start: (source) => source.indexOf(opener),
    tokenizer(source) {
      const [raw, text, detail] = pattern.exec(source) ?? [];
      return raw ? { type, raw, text: text.replace(/\s+/g, ' ').trim(), detail: detail?.trim() } : undefined;
    },
  };
}

const markdown = new Marked({
  extensions: [
    inset('maths', '$', /^\$(?![\s$])([^$`]*[^\s$`])\$(?!\d)/),
    inset('display', '$$', /^\$\$([^$]+)\$\$/),
    inset('term', '[[', /^\[\[([^\]|]+)(?:\|([^\]]+))?\]\]/),
    inset('figure', '{{', /^\{\{([^}|]+)(?:\|([^}]+))?\}\}/),
  ],
});

/** The star of a B*-tree must not begin an emphasis, so it becomes the operator ∗. */
export function readProse(text: string): Token[] {
  return markdown.lexer(text.replaceAll('B*', 'B∗'));
}

export function insetsIn(text: string): Inset[] {
  const found: Inset[] = [];
  void markdown.walkTokens(readProse(text), (token) => {
    if (['maths', 'display', 'term', 'figure'].includes(token.type)) found.push(token as Inset);
  });
  return found;
}

/** The entry that a `[[term]]` leads to, in any case, and in the singular or the plural. */
export function termFor({ text, detail = text }: Inset, terms: Terms): string | undefined {
  const wanted = detail.replaceAll('∗', '*').toLowerCase();
  const find = (word: string) => Object.keys(terms).find((term) => term.toLowerCase() === word);
  return find(wanted) ?? find(wanted.replace(/s$/, '')) ?? find(wanted.replace(/es$/, ''));
}
