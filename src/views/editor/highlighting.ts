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

function highlightingBy(lineStart: Rule[], others: Rule[]): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      const rules = stream.sol() ? lineStart : others;
      const rule = rules.find(([pattern]) => stream.match(pattern));
      if (!rule) stream.next();
      return rule?.[1] ?? null;
    },
  });
  return [language, syntaxHighlighting(classHighlighter)];
}

/** CodeMirror never lets go of a language, so each is defined once. */
const LANGUAGES = {
  spice: highlightingBy(SPICE_LINE_START, SPICE),
  general: highlightingBy(GENERAL, GENERAL),
};

export function highlighting(family: Format['family'] | undefined): Extension {
  return family === 'circuit' ? LANGUAGES.spice : LANGUAGES.general;
}
