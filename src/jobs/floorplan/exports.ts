/** The files that a plan can be saved as. */
import { drawPlan } from '../../drawing/floorplan/plan';
import { writeSvg } from '../../drawing/svg';
import type { Course, Design, PlacedBlock, Rules } from '../../engine/floorplan/design';
import type { Violation } from '../../engine/floorplan/violations';
import { writePlanCsv } from '../../formats/floorplan/write-csv';
import { writeFlp } from '../../formats/floorplan/write-flp';
import { writePlanJson } from '../../formats/floorplan/write-json';
import { writePl } from '../../formats/floorplan/write-pl';
import { writeResult } from '../../formats/floorplan/write-result';
import type { Export, JobTypes } from '../job';

interface PlanTypes extends JobTypes {
  model: { design: Design; rules: Rules; alpha?: number };
  result: { legal: boolean; blocks: PlacedBlock[]; violations: Violation[]; seconds: number };
}

const endingOf = (course: Course) => (course === 'ntu' ? 'rpt' : course === 'nthu' ? 'floorplan' : 'out');

/** Whatever the ending, a course's problem gets that course's form. Any other gets the `usual` one. */
function resultExport(extension: string, usual: Course, aliases?: string[]): Export<PlanTypes> {
  return {
    extension,
    aliases,
    label: 'Course result',
    suits: ({ design: { course } }) => course !== undefined && endingOf(course) === extension,
    write: ({ design, alpha }, { blocks, seconds }) =>
      writeResult(design.course ?? usual, design, blocks, seconds, alpha),
  };
}

export const floorplanExports: Export<PlanTypes>[] = [
  { extension: 'pl', label: 'Bookshelf', write: ({ design }, { blocks }) => writePl(design, blocks) },
  {
    extension: 'flp',
    label: 'HotSpot',
    caveat: ({ design }) =>
      design.unit
        ? undefined
        : 'The design states no unit, so its numbers are written as they are. HotSpot takes them as metres.',
    write: ({ design }, { blocks }) => writeFlp(design, blocks),
  },
  { extension: 'csv', label: 'CSV', write: ({ design }, { blocks }) => writePlanCsv(design, blocks) },
  {
    extension: 'json',
    label: 'JSON',
    write: ({ design }, { blocks, ...figures }) => writePlanJson(design, blocks, figures),
  },
  resultExport('rpt', 'ntu'),
  resultExport('floorplan', 'nthu'),
  resultExport('out', 'ntu', ['txt', 'output']),
  {
    extension: 'svg',
    label: 'SVG',
    write: ({ design, rules }, { blocks, violations }) =>
      writeSvg(design.name, drawPlan(design, rules, blocks, { violations })),
  },
];
