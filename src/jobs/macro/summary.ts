/** A result in words. */
import { unescaped } from '../../drawing/labels';
import type { MacroViolation } from '../../engine/macro/violations';
import { formatArea, formatLength } from '../../formats/lengths';
import { countOf } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import type { Figure, Finding } from '../job';
import type { MacroResult } from './result';

const FAULTS: Record<MacroViolation['kind'], (names: string[]) => string> = {
  overlap: ([a, b]) => `${a} and ${b} overlap.`,
  halo: ([a, b]) => `${a} and ${b} are closer than their halos allow.`,
  outside: ([name]) => `${name} reaches outside the area for placement.`,
  blockage: ([name]) => `${name} lies on a blockage.`,
  region: ([name, region]) => `${name} is not within its region ${region}.`,
  fence: ([name, region]) => `${name} lies in the fence ${region}, which is not its own.`,
  'off-row': ([name]) => `${name} is not on the sites of a row.`,
  moved: ([name]) => `${name} is fixed, but has moved.`,
  displaced: ([name]) => `${name} has moved further than MaxDisplacement allows.`,
  orientation: ([name]) => `${name} may not be turned so.`,
  missing: ([name]) => `${name} is not placed.`,
  repeated: ([name]) => `${name} is placed more than once.`,
  unknown: ([name]) => `${name} is no part of the design.`,
  shape: ([name]) => `${name} has another master or size than in the design.`,
};

export function describeViolation({ kind, names }: MacroViolation): string {
  return FAULTS[kind](names.map(unescaped));
}

export function findings({ violations }: MacroResult): Finding[] {
  return violations.map((violation): Finding => {
    const { kind, names, at } = violation;
    const namesRegion = kind === 'region' || kind === 'fence';
    return { text: describeViolation(violation), names: namesRegion ? names.slice(0, 1) : names, at };
  });
}

/** What the verdict does not cover. */
export function cautions({ unplacedCells, withoutMaster }: MacroResult): { message: string }[] {
  const parts = [
    unplacedCells && countOf(unplacedCells, 'unplaced cell'),
    withoutMaster && `${countOf(withoutMaster, 'component')} with no master`,
  ].filter(Boolean);
  return parts.length > 0 ? [{ message: `The verdict and the HPWL leave out ${parts.join(' and ')}.` }] : [];
}

export function figures(result: MacroResult): Figure[] {
  const { hpwl, unit, area, given, displacement, unplacedCells, withoutMaster } = result;
  const all: Figure[] = [
    {
      label: 'HPWL',
      value: formatLength(hpwl, unit),
      help: `Wirelength: the half perimeters of all nets${unit === undefined ? ', in the files’ own unit' : ''}.`,
    },
  ];
  for (const [label, length, help] of [
    ['Weighted HPWL', result.weightedHpwl, 'Each net counts by its weight.'],
    ['Total displacement', result.totalDisplacement, 'Straight-line distances from the input’s positions.'],
    ['Largest displacement', result.maxDisplacement, 'MaxDisplacement limits it.'],
  ] as const)
    if (length !== undefined) all.push({ label, value: formatLength(length, unit), help });
  if (unplacedCells)
    all.push({
      label: 'Not judged',
      value: countOf(unplacedCells, 'unplaced cell'),
      help: 'This is a plan of macros. The verdict and the HPWL leave the cells out.',
    });
  if (withoutMaster)
    all.push({
      label: 'Left out',
      value: `${countOf(withoutMaster, 'component')} with no master`,
      help: 'No LEF file has their masters, so the HPWL leaves them out, and a check knows only their corners.',
    });
  if (given !== undefined)
    return [
      ...all,
      { label: 'Area', value: formatArea(area ?? NaN, unit), help: 'Of the box round all that is placed.' },
    ];
  const help = 'The mean distance of a macro from the global placement.';
  return [
    ...all,
    { label: 'Displacement', value: formatLength(displacement, unit), help },
    ...effortFigures(result),
  ];
}
