/** A violation in words. */
import type { Range } from '../../engine/floorplan/design';
import type { Violation } from '../../engine/floorplan/violations';
import type { Rect } from '../../engine/geometry';
import { formatArea, formatLengths, shownPerUnit } from '../../formats/lengths';
import { formatNumber } from '../../formats/numbers';
import type { FloorplanResult } from './result';

const FAULTS: Record<Exclude<Violation['kind'], 'aspect'>, string> = {
  overlap: 'overlap',
  outside: 'lies outside the outline',
  shape: 'has a shape that is not allowed',
  moved: 'is not at its fixed place',
  missing: 'has no place',
  repeated: 'is placed more than once',
  unknown: 'is no block of the design',
  fraction: 'has a corner that is not on whole numbers',
  edge: 'does not touch its edge',
  region: 'lies outside its region',
  symmetry: 'break the symmetry of their group',
};

export function describe(violation: Violation, result: FloorplanResult): string {
  const { kind, blocks, at } = violation;
  if (kind === 'aspect') {
    const { width, height, aspectRange: { min, max } = { min: NaN, max: NaN } } = result;
    return result.course === 'nycu'
      ? `The chip’s width over height, from the origin, ${outOfRange(width / height, { min: 1 / max, max: 1 / min })}.`
      : `The chip’s height over width ${outOfRange(height / width, { min, max })}.`;
  }
  const names = blocks.join(' and ');
  if (at && kind === 'shape') return `${names} ${misshapen(at, violation, result.unit)}.`;
  if (at && kind === 'outside') return `${names} ${overhang(at, result)}.`;
  return `${names} ${kind === 'symmetry' && blocks.length === 1 ? 'is off the axis of its group' : FAULTS[kind]}.`;
}

/** For numbers that differ, and that would look alike with the usual digits. */
const inFull = (value: number) => String(Number(value.toPrecision(12)));

function outOfRange(value: number, { min, max }: Range): string {
  const looksAlike = [min, max].map(formatNumber).includes(formatNumber(value));
  const [found, least, most] = [value, min, max].map(looksAlike ? inFull : formatNumber);
  return `is ${found}, and should be ${least === most ? least : `from ${least} to ${most}`}`;
}

function misshapen({ w, h }: Rect, violation: Violation, unit: number | undefined): string {
  const { wanted, wantedArea, wantedAspect, turn } = violation;
  const scale = shownPerUnit(unit);
  const size = (...sides: number[]) => formatLengths(unit, sides, ' × ');
  if (turn === 'forbidden') return 'is turned, and may not be';
  if (wanted) {
    const exact = (...sides: number[]) => sides.map((side) => inFull(side * scale)).join(' × ');
    const write = size(w, h) === size(wanted.width, wanted.height) ? exact : size;
    return `is ${write(w, h)}, and should be ${write(wanted.width, wanted.height)}${turn ? ' when turned' : ''}`;
  }
  const causes = wantedAspect ? [`its height over width ${outOfRange(h / w, wantedAspect)}`] : [];
  if (wantedArea) {
    const looksAlike = formatArea(w * h, unit) === formatArea(wantedArea, unit);
    const write = (area: number) => (looksAlike ? inFull(area * scale ** 2) : formatArea(area, unit));
    causes.unshift(
      `its area is ${write(w * h)}, ${w * h < wantedArea ? 'less' : 'more'} than ${write(wantedArea)}`,
    );
  }
  return `${FAULTS.shape}: ${[size(w, h), ...causes].join('; ')}`;
}

function overhang({ x, y, w, h }: Rect, { outline, limit, unit }: FloorplanResult): string {
  const { width = Infinity, height = Infinity } = outline ?? limit ?? {};
  const length = (value: number) => formatLengths(unit, [value]);
  const sides: [by: number, ofOutline: string, otherwise: string][] = [
    [-x, 'on the left', 'lies left of the origin'],
    [-y, 'at the bottom', 'lies below the origin'],
    [x + w - width, 'on the right', `passes the width limit of ${length(width)}`],
    [y + h - height, 'at the top', `passes the height limit of ${length(height)}`],
  ];
  const most = Math.max(...sides.map(([by]) => by));
  const passed = sides
    .filter(([by]) => by > 1e-6 * most)
    .map(([by, side, words]) => (outline ? `by ${length(by)} ${side}` : `${words} by ${length(by)}`));
  return `${outline ? `${FAULTS.outside}, ` : ''}${passed.join(' and ')}`;
}
