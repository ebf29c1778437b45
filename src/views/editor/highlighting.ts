import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';

type Rule = [pattern: RegExp, token: string | null];

const NUMBER: Rule = [/^%?[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?![\w.])/i, 'number'];
const WORD: Rule = [/^[\w.]+/, null];

/** Enough for block lists, net lists, CSV and JSON, whose words are mostly the user's own. */
const GENERAL: Rule[] = [
  [/^(?:#|\/\/).*/, 'comment'],
  [/^"[^"]*"|^[a-z]\w*(?=\s*:)/i, 'keyword'],
  NUMBER,
  WORD,
];

export function highlighting(): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      const rule = GENERAL.find(([pattern]) => stream.match(pattern));
      if (!rule) stream.next();
      return rule?.[1] ?? null;
    },
  });
  return [language, syntaxHighlighting(classHighlighter)];
}
