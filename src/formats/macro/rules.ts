/** What the options add to a design: a halo, and a ban on quarter turns. */
import { isQuarterTurn, type Point } from '../../engine/geometry';
import { isBlock, isMovable, standsOnRows, type MixedDesign } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { formatLength } from '../lengths';

export interface MacroRules {
  /** For the macros that have none. */
  halo?: number | string;
  rotate?: boolean;
  /** A check holds fixed macros to the rules too. A search can do nothing about them. */
  checking?: boolean;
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
  { halo = 0, rotate = true, checking }: MacroRules,
  report: Report,
): void {
  const margin = haloIn(design, halo, report);
  for (const component of design.components) {
    if (!isMovable(component, 'macro') && !(checking && isBlock(component))) continue;
    const isCell = design.rows.length > 0 && standsOnRows(component);
    if (margin && !component.halo && !isCell) component.halo = { ...margin, fromOption: true };
    if (component.fixed || (rotate && !isCell)) continue;
    component.may = { ...component.may, turn: false };
    if (isQuarterTurn(component.orientation)) component.orientation = 'N';
  }
  if (!checking) return;
  const macros = design.components.filter((each) => isBlock(each) || each.halo?.fromOption);
  const why = macros.length > 0 ? 'each macro has a halo of its own' : 'the design has no macro';
  if (margin && !macros.some((each) => each.halo?.fromOption))
    report.warn({ option: 'halo' }, `It has no effect, as ${why}.`);
  if (!rotate && !design.components.some(({ kind }) => kind === 'macro'))
    report.warn({ option: 'rotate' }, `It has no effect, as ${why}.`);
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
