/** Colours as red, green and blue, and text that can be read on them. */

export type Rgb = number[];

/** What WCAG 2 asks of small text. */
const LEAST_CONTRAST = 4.5;
const [BLACK, WHITE] = [0, 255].map((level) => [level, level, level]);

export function rgbOf(hex: string): Rgb {
  const digits = hex.trim().slice(1);
  const full = digits.length < 6 ? digits.replace(/./g, '$&$&') : digits;
  return [0, 2, 4].map((at) => parseInt(full.slice(at, at + 2), 16));
}

export function hexOf(colour: Rgb): `#${string}` {
  return `#${colour.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}

export function mixed(under: Rgb, over: Rgb, share: number): Rgb {
  return under.map((level, at) => Math.round(level + share * (over[at] - level)));
}

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(colour: Rgb): number {
  const [red, green, blue] = colour.map((level) =>
    level <= 10 ? level / 3294.6 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The first of `inks` that can be read on `ground`, or else the clearest, made darker or lighter until it can. */
export function inkOn(ground: Rgb, inks: Rgb[]): Rgb {
  const clearest = (all: Rgb[]) => all.reduce((a, b) => (contrast(b, ground) > contrast(a, ground) ? b : a));
  let ink = inks.find((each) => contrast(each, ground) >= LEAST_CONTRAST) ?? clearest(inks);
  for (let tenths = 1; tenths <= 10 && contrast(ink, ground) < LEAST_CONTRAST; tenths++)
    ink = mixed(ink, clearest([BLACK, WHITE]), tenths / 10);
  return ink;
}
