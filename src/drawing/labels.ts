/** How text fits its marks. The canvas and the SVG writer must agree on it. */

export const TEXT_SIZE = 11;
const LABEL_SIZES = { least: 8, most: 14 };
/** Mean width of a character, relative to the font size. */
const CHARACTER_WIDTH = 0.6;
/** A shorter end of a name says too little. */
const LEAST_KEPT = 4;

interface Fit {
  text: string;
  size: number;
  upright: boolean;
}

/** Without the backslashes with which DEF escapes brackets. */
export function unescaped(name: string): string {
  return name.replace(/\\(?=[[\]])/g, '');
}

/**
 * How a label fits a box of this many pixels: level, turned upright, or not at all.
 * A path that is too long loses its first parts, which its neighbours share.
 */
export function fitLabel(name: string, width: number, height: number): Fit | undefined {
  if (Math.min(width, height) < LABEL_SIZES.least) return undefined;
  const label = unescaped(name);
  const sizeIn = (along: number, across: number) =>
    Math.min(LABEL_SIZES.most, (along - 4) / (CHARACTER_WIDTH * label.length), across - 3);
  const level = sizeIn(width, height);
  const upright = level < TEXT_SIZE - 1 && sizeIn(height, width) > level;
  const size = Math.floor(upright ? sizeIn(height, width) : level);
  if (size >= LABEL_SIZES.least) return { text: label, size, upright };
  const rest = /[^/.|_][/.|_]+(\D.*)/.exec(label)?.[1] ?? '';
  return rest.length >= LEAST_KEPT ? fitLabel(`…${rest}`, width, height) : undefined;
}
