/** A result in words. */
import type { Size } from '../../engine/geometry';
import { formatArea, formatLength, formatSize } from '../../formats/lengths';
import { formatNumber, formatPercent } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import type { Figure, Finding } from '../job';
import { describe } from './faults';
import type { FloorplanResult } from './result';

export function findingsOf(result: FloorplanResult): Finding[] {
  return result.violations.map((violation) => ({
    text: describe(violation, result),
    names: violation.blocks,
    at: violation.at,
  }));
}

const boxName = ({ course }: FloorplanResult) =>
  course === 'nycu' ? 'the chip from the origin' : 'the bounding box';

export function planFigures(result: FloorplanResult): Figure[] {
  const { deadSpace, hpwl, weightedHpwl, outline, limit, unit } = result;
  const length = (value: number | undefined) => (value ? formatLength(value, unit) : undefined);
  const size = ({ width, height }: Size) => formatSize(width, height, unit);
  return present([
    ['Wirelength', length(hpwl), 'Half the perimeter round each net’s pins, summed (HPWL).'],
    ['Weighted wirelength', length(weightedHpwl), 'Each net counts by its weight.'],
    result.violations.some(({ kind }) => kind === 'overlap')
      ? [
          'Dead space',
          `${formatPercent(deadSpace)} (overlap)`,
          'Overlap is counted twice, so more than this is empty.',
        ]
      : ['Dead space', formatPercent(deadSpace), `The share of ${boxName(result)} that no block covers.`],
    ['Size', size(result), `Width and height of ${boxName(result)}.`],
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
      ['Area', given && formatArea(width * height, unit), `Of ${boxName(result)}.`],
      result.course === 'nycu'
        ? ['Width / height', formatNumber(width / height), 'Of the chip from the origin.']
        : ['Aspect', aspectRange && formatNumber(height / width), 'Height over width of the bounding box.'],
    ]),
    ...(given === undefined ? effortFigures(result) : []),
  ];
}

function present(rows: [label: string, value: string | undefined, help?: string][]): Figure[] {
  return rows.flatMap(([label, value, help]) => (value === undefined ? [] : [{ label, value, help }]));
}
