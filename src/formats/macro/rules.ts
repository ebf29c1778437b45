/** What the options add to a design: a halo, and a ban on quarter turns. */
import { isQuarterTurn, type Point } from '../../engine/geometry';
import { isMovable, standsOnRows, type MixedDesign } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { formatLength } from '../lengths';

export interface MacroRules {
  /** For the movable macros that have none. */
  halo?: number | string;
  rotate?: boolean;
}

const LENGTH = String.raw`((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([uµμ]m)?`;
/** "2,000" has a thousands separator, and is no pair. */
const HALO = new RegExp(String.raw`^\s*${LENGTH}(?:\s*(?:[x×*]|,(?!0\d))\s*${LENGTH})?\s*$`, 'i');
/** In metres. A thinner halo was meant in microns. */
const THINNEST = 2e-8;

/** One length or two, in the file's units or, with `um` after either, both in microns. */
export function parseHalo(halo: number | string): (Point & { inMicrons: boolean }) | undefined {
  const [, x, firstUnit, y = x, unit = firstUnit] = HALO.exec(String(halo)) ?? [];
  return Number.isFinite(+x + +y) ? { x: +x, y: +y, inMicrons: Boolean(unit) } : undefined;
}

export function applyRules(
  design: MixedDesign,
  { halo = 0, rotate = true }: MacroRules,
  report: Report,
): void {
  const margin = haloIn(design, halo, report);
  for (const component of design.components) {
    if (!isMovable(component, 'macro')) continue;
    const isCell = design.rows.length > 0 && standsOnRows(component);
    if (margin && !component.halo && !isCell) component.halo = { ...margin, staysLevel: true };
    if (rotate && !isCell) continue;
    component.may = { ...component.may, turn: false };
    if (isQuarterTurn(component.orientation)) component.orientation = 'N';
  }
}

function haloIn({ unit }: MixedDesign, halo: number | string, report: Report): Point | undefined {
  const { x = 0, y = 0, inMicrons = false } = parseHalo(halo) ?? {};
  if (x + y === 0) return undefined;
  if (!unit && inMicrons)
    report.fail(
      { option: 'halo' },
      'Bookshelf files do not say how long a micron is.',
      'Give it in the file’s units.',
    );
  if (!unit) return { x, y };
  if (!inMicrons && Math.max(x, y) * unit < THINNEST)
    report.warn(
      { option: 'halo' },
      `In this DEF’s units, the halo is only ${formatLength(Math.max(x, y), unit)}.`,
      `For microns, write ${halo}um.`,
    );
  const whole = (length: number) => Math.round(inMicrons ? (length * 1e-6) / unit : length);
  return { x: whole(x), y: whole(y) };
}
