import { sum } from '../../engine/numeric';
import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import { formatNumber } from '../numbers';
import { fileOf } from '../only-file';
import type { SourceFile } from '../source';
import { applyConstraints, NO_CONSTRAINTS, type MacroConstraints } from './constraints';
import { MOST_SITES, type MixedInput } from './input';
import { reportMisfits, reportUnheeded } from './misfits';
import { isAnswerLike, ownPlan, type Plan } from './plan';
import { answerReader } from './read-answer';
import { readBookshelf } from './read-bookshelf';
import { readDef } from './read-def';
import { applyRules, type MacroRules } from './rules';
import { refuseRivals, sortFiles } from './sort-files';

export interface ConstrainedInput extends MixedInput {
  constraints: MacroConstraints;
}

/** The design, and the placement among its files if there is one. */
export function readProblem(
  files: SourceFile[],
  rules: MacroRules,
  report: Report,
): { input: ConstrainedInput; plan?: Plan; answer?: SourceFile } {
  const { own, answer } = sortFiles(files, report);
  const main = fileOf(own, ['nodes', 'def'], 'design', report);
  if (!main)
    report.fail(
      { file: files.at(0)?.name },
      'There is no design to place.',
      'Open a Bookshelf .aux with the files it names, or a DEF with its LEF files.',
    );
  const all = (format: string) => own.filter((file) => detectFormat(file)?.id === format);
  const read = main.format === 'def' ? readDef(main, all('lef'), report) : readBookshelf(main, own, report);
  report.stopIfFailed();
  const { design } = read;
  if (answer && detectFormat(answer)?.id === 'def' && isAnswerLike(design))
    refuseRivals([main, answer], report);
  // Constraints and rules change the design, and the plan is to be judged by them.
  const plan = answer ? undefined : ownPlan(read, (all('pl').at(0) ?? main).name);
  const listed = fileOf(own, ['macro-constraints'], 'file of constraints', report);
  const input = { ...read, constraints: listed ? applyConstraints(listed, design, report) : NO_CONSTRAINTS };
  applyRules(design, rules, report);
  if (!(design.core.w * design.core.h > 0))
    report.fail({ file: main.name }, 'The core has no area.', 'Check the rows and the die.');
  return { input, answer, plan: answer ? answerReader(input)(answer, report) : plan };
}

/** For a search. A placement beside the design takes the place of the design's own. */
export function readMixedDesign(files: SourceFile[], rules: MacroRules, report: Report): ConstrainedInput {
  const { input, plan, answer } = readProblem(files, rules, report);
  const { components, rows, reach } = input.design;
  // A limit on displacement counts from the design's own positions.
  if (answer && reach === undefined)
    plan?.places.forEach((place, index) => {
      if (place && !components[index].fixed) components[index].at = { x: place.x, y: place.y };
    });
  const sites = sum(rows.map((row) => row.sites));
  if (sites > MOST_SITES)
    report.fail(
      { file: input.file },
      `The rows have ${formatNumber(sites)} sites, and the limit is ${formatNumber(MOST_SITES)}.`,
    );
  reportMisfits(input, report);
  reportUnheeded(input, report);
  return input;
}
