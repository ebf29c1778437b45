import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';
import type { Format } from '../../formats/detect';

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

const SPICE: Rule[] = [
  [/^[;$].*/, 'comment'],
  [/^\{[^}]*\}|^'[^']*'/, 'string'],
  [/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[a-zµ]*\b/i, 'number'],
  WORD,
];
/** In SPICE, a line's first word says what the line is. */
const SPICE_LINE_START: Rule[] = [
  [/^\s*\*.*/, 'comment'],
  [/^\s*\.[a-z]+/i, 'keyword'],
  [/^\s*[a-z]\S*/i, 'typeName'],
  [/^\s*\+/, null],
  ...SPICE,
];

export function highlighting(family: Format['family'] | undefined): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      const rules = family === 'circuit' ? (stream.sol() ? SPICE_LINE_START : SPICE) : GENERAL;
      const rule = rules.find(([pattern]) => stream.match(pattern));
      if (!rule) stream.next();
      return rule?.[1] ?? null;
    },
  });
  return [language, syntaxHighlighting(classHighlighter)];
}
