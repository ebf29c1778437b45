/** The words and signs of a code's text, which all notations share. */

export interface Token {
  /** A label is a word before `=`, as in `S = a b c`. A sign is a bracket, a comma or a semicolon. */
  kind: 'word' | 'label' | 'sign';
  text: string;
  /** Where it lies in the whole text, marks included. */
  at: number;
  length: number;
  /** A word in quotes is a name, whatever else it could mean. */
  quoted?: boolean;
  turned?: boolean;
  /** What follows a colon: a width, and perhaps a height. */
  sides?: number[];
}

export type Fail = (where: Pick<Token, 'at' | 'length'>, message: string, fix?: string) => never;

export const OPENING = '(<{⟨';
export const CLOSING = ')>}⟩';

const BARE = String.raw`[^\s()<>{}⟨⟩,;:='′’"“”]+`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const QUOTED = String.raw`["“]((?:[^"”\\]|\\.)*)["”]`;
const TOKEN = new RegExp(
  String.raw`(${BARE})(?:\s*=|:(?=\s))|(?:${QUOTED}|(${BARE}))(['′’])?(?::(${NUMBER}(?:x${NUMBER})?))?|\S`,
  'gsu',
);
const IS_BARE = new RegExp(`^${BARE}$`, 'u');
const STRAY: [signs: string, message: string, fix: string][] = [
  ['"“”', 'This quotation mark is never closed.', 'Put one on each side of the name.'],
  ["'′’", 'This turn mark follows no name.', "Write it once, right after the block's name, as in a'."],
  [':', 'A colon must stand between a soft block and its width.', 'Write it as in a:12.5.'],
  ['=', 'Nothing is named before this "=".', 'Leave it out.'],
];

/** Its brackets are balanced. */
export function tokensOf(text: string, fail: Fail): Token[] {
  const open: Token[] = [];
  const tokens = Array.from(text.matchAll(TOKEN), (match): Token => {
    const [whole, label, quoted, bare, mark, sides] = match as (string | undefined)[];
    const place = { at: match.index, length: match[0].length };
    if (label) return { kind: 'label', text: label, ...place };
    const name = bare ?? quoted?.replace(/\\(.)/gs, '$1');
    if (name !== undefined)
      return {
        kind: 'word',
        text: name,
        ...place,
        quoted: !bare,
        turned: !!mark,
        sides: sides?.split('x').map(Number),
      };
    const sign = { kind: 'sign', text: whole ?? '', ...place } as const;
    for (const [signs, message, fix] of STRAY) if (signs.includes(sign.text)) fail(sign, message, fix);
    if (OPENING.includes(sign.text)) open.push(sign);
    const partner = OPENING[CLOSING.indexOf(sign.text)];
    if (partner && open.pop()?.text !== partner)
      fail(
        sign,
        `This "${sign.text}" has no "${partner}" to close.`,
        `Take it out, or add a "${partner}" before it.`,
      );
    return sign;
  });
  const unclosed = open.at(-1);
  if (unclosed)
    fail(
      unclosed,
      `This "${unclosed.text}" is never closed.`,
      `Add a "${CLOSING[OPENING.indexOf(unclosed.text)]}".`,
    );
  return tokens;
}

/** `abc'` as `a`, `b` and `c'`. */
export function lettersOf(word: Token): Token[] {
  const letters = Array.from(word.text);
  let { at } = word;
  return letters.map((text, index) => {
    const letter = { kind: 'word', text, at, length: text.length } as const;
    at += text.length;
    return index < letters.length - 1 ? letter : { ...word, ...letter };
  });
}

/** In quotes, unless it reads back as one word that means nothing else. */
export function spell(name: string, reserved: string[]): string {
  return IS_BARE.test(name) && !reserved.includes(name) ? name : `"${name.replace(/["”\\]/g, '\\$&')}"`;
}
