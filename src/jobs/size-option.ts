import * as z from 'zod/mini';
import type { Range } from '../engine/floorplan/design';
import type { Size } from '../engine/geometry';
import { textOption, type OptionInfo } from './options';

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const SIZE = new RegExp(String.raw`^\s*(${NUMBER})?\s*[x×*]\s*(${NUMBER})?\s*$`, 'i');
const RANGE = new RegExp(String.raw`^\s*(${NUMBER})\s*:\s*(${NUMBER})\s*$`, 'i');

/** `WxH`, with both sides positive. */
export function parseSize(text: string): Size | undefined {
  const [, width, height] = (SIZE.exec(text) ?? []).map(Number);
  return width > 0 && height > 0 && Number.isFinite(width * height) ? { width, height } : undefined;
}

/** `Wx` or `xH`. */
export function parseLimit(text: string): Partial<Size> | undefined {
  const [, width, height] = SIZE.exec(text) ?? [];
  const length = Number(width ?? height);
  if ((width && height) || !(length > 0 && length < Infinity)) return undefined;
  return width ? { width: length } : { height: length };
}

/** `LOW:HIGH`, with both positive and in that order. */
export function parseRange(text: string): Range | undefined {
  const [, min, max] = (RANGE.exec(text) ?? []).map(Number);
  return min > 0 && min <= max && max < Infinity ? { min, max } : undefined;
}

const SIZE_EXPECTED = 'a width and a height such as 800x600';

export function sizeOption(info: OptionInfo) {
  return overrideOption(parseSize, SIZE_EXPECTED, { unit: 'w×h', ...info });
}

/** A size of which one side may be left open. */
export function outlineOption(info: OptionInfo) {
  const parse = (text: string) => parseSize(text) ?? parseLimit(text);
  return overrideOption(parse, `${SIZE_EXPECTED}, one of them as 800x or x600`, { unit: 'w×h', ...info });
}

export function rangeOption(info: OptionInfo) {
  return overrideOption(parseRange, 'a least and a greatest value such as 0.5:2', info);
}

/** A value that overrides the file's, or `none` to do without. */
function overrideOption(parse: (text: string) => unknown, expected: string, info: OptionInfo) {
  const check = z.refine<string>((text) => text === 'none' || parse(text), `${expected}, or none`);
  return textOption(undefined, [check], { placeholder: 'from file', ...info });
}
