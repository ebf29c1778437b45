/** A result in words. */
import type { Violation } from '../../engine/floorplan/violations';
import type { Size } from '../../engine/geometry';
import { formatArea, formatLength, formatLengths, formatSize } from '../../formats/lengths';
import { formatNumber, formatPercent } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import type { Figure, Finding } from '../job';
import type { FloorplanResult } from './result';

const FAULTS: Record<Exclude<Violation['kind'], 'shape' | 'aspect'>, string> = {
  overlap: 'overlap',
  outside: 'lies outside the outline',
  moved: 'is not at its fixed place',
  missing: 'has no place',
  repeated: 'is placed more than once',
  unknown: 'is no block of the design',
  fraction: 'has a corner that is not on whole numbers',
  edge: 'does not touch its edge',
  region: 'lies outside its region',
  symmetry: 'break the symmetry of their group',
};

export function findingsOf(result: FloorplanResult): Finding[] {
  return result.violations.map((violation) => ({
    text: describe(violation, result),
    names: violation.blocks,
    at: violation.at,
  }));
}

function describe(
  { kind, blocks, at, wanted }: Violation,
  { unit, aspectRange, width, height }: FloorplanResult,
): string {
  const names = blocks.join(' and ');
  const size = (...sides: number[]) => formatLengths(unit, sides, ' × ');
  if (kind === 'aspect') {
    const [aspect, min, max] = [height / width, aspectRange?.min, aspectRange?.max].map((value) =>
      formatNumber(value ?? NaN),
    );
    return `The chip’s height over width is ${aspect}, and should be from ${min} to ${max}.`;
  }
  if (kind === 'shape') {
    if (at && wanted)
      return `${names} is ${size(at.w, at.h)}, and should be ${size(wanted.width, wanted.height)}.`;
    return `${names} has a shape that is not allowed${at ? `: ${size(at.w, at.h)}` : ''}.`;
  }
  return `${names} ${kind === 'symmetry' && blocks.length === 1 ? 'is off the axis of its group' : FAULTS[kind]}.`;
}

export function planFigures(result: FloorplanResult): Figure[] {
  const { deadSpace, hpwl, weightedHpwl, outline, limit, unit } = result;
  const length = (value: number | undefined) => (value ? formatLength(value, unit) : undefined);
  const size = ({ width, height }: Size) => formatSize(width, height, unit);
  return present([
    ['Wirelength', length(hpwl), 'Half the perimeter round each net’s pins, summed (HPWL).'],
    ['Weighted wirelength', length(weightedHpwl), 'Each net counts by its weight.'],
    ['Dead space', formatPercent(deadSpace), 'The share of the bounding box that no block covers.'],
    ['Size', size(result), 'Width and height of the bounding box.'],
    ['Outline', outline ? size(outline) : undefined],
    ['Width limit', length(limit?.width)],
    ['Height limit', length(limit?.height)],
  ]);
}

export function floorplanFigures(result: FloorplanResult): Figure[] {
  const { cost, given, width, height, unit, aspectRange } = result;
  return [
    ...present([
      ['Cost', cost === undefined ? undefined : formatNumber(cost), 'α · area + (1 − α) · wirelength.'],
    ]),
    ...planFigures(result),
    ...present([
      ['Area', given && formatArea(width * height, unit), 'Of the bounding box.'],
      ['Aspect', aspectRange && formatNumber(height / width), 'Height over width of the bounding box.'],
    ]),
    ...(given === undefined ? effortFigures(result) : []),
  ];
}

function present(rows: [label: string, value: string | undefined, help?: string][]): Figure[] {
  return rows.flatMap(([label, value, help]) => (value === undefined ? [] : [{ label, value, help }]));
}
