/** How wide a text is, and how a name fits a box. */

export const TEXT_SIZE = 11;
const LABEL_SIZES = { least: 8, most: 14 };

/** Upper bounds of Inter's characters in hundredths of the font size. Others count as square. */
const WIDTHS = new Map(
  Object.entries({
    30: " ijlI.,:;'!·",
    39: 'ftr/()[]|\\',
    48: '1_-"°²³',
    58: 'acksvxyzLJ?*',
    62: 'bdeghnopquEF57µ',
    67: '0234689BKPRSTZ+=<>#$&×−≤≥',
    77: 'ACDGHNOQUVXY',
    91: 'mwM…',
  }).flatMap(([width, characters]) => characters.split('').map((each) => [each, Number(width) / 100])),
);

export interface Fit {
  text: string;
  size: number;
  upright: boolean;
}

export function textWidth(text: string, size = TEXT_SIZE): number {
  let width = 0;
  for (const character of text) width += WIDTHS.get(character.normalize('NFD')[0]) ?? 1;
  return width * size;
}

/** Without the backslashes with which DEF escapes brackets. */
export function unescaped(name: string): string {
  return name.replace(/\\(?=[[\]])/g, '');
}

/** How a text fits a box of this many pixels: level, turned upright, or not at all. */
export function fitLabel(text: string, width: number, height: number, textScale = 1): Fit | undefined {
  const length = textWidth(text, 1);
  const sizeIn = (along: number, across: number) =>
    Math.min(LABEL_SIZES.most * textScale, (along - 4) / length, across - 3);
  const level = sizeIn(width, height);
  const upright = level < TEXT_SIZE - 1 && sizeIn(height, width) > level + 1;
  const size = Math.floor(upright ? sizeIn(height, width) : level);
  return size >= LABEL_SIZES.least ? { text, size, upright } : undefined;
}
