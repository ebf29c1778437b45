/** Judges plans that others made. Nothing is moved, and no plan can alter the problem. */
import { checkPlan } from '../../engine/floorplan/checker';
import { MAX_VIOLATIONS } from '../../engine/floorplan/violations';
import { detectFormat } from '../../formats/detect';
import type { Report } from '../../formats/diagnostic';
import type { Part } from '../../formats/floorplan/parts';
import { readAnswerFile, resolveAnswer } from '../../formats/floorplan/read-answer';
import { readProblem } from '../../formats/floorplan/read-problem';
import type { SourceFile } from '../../formats/source';
import type { Examiner, Judged } from '../job';
import { judgeClaims } from './claims';
import { modelFields, modelOf } from './model';
import type { FloorplanOptions } from './options';
import type { FloorplanModel, FloorplanTypes } from './spec';

const RESULT_ENDING = /\.(rpt|out|output|floorplan)$/i;

export function examine(
  files: SourceFile[],
  options: FloorplanOptions,
  report: Report,
): Examiner<FloorplanTypes> {
  // A result too broken to be recognised is still the plan that was meant, unless there is another.
  const hasResult = files.some((file) => detectFormat(file)?.id.endsWith('-result'));
  const broken = hasResult
    ? undefined
    : files.find((file) => RESULT_ENDING.test(file.name) && !detectFormat(file));
  const { design, places, plan } = readProblem(
    files.filter((file) => file !== broken),
    report,
  );
  const model = modelOf(design, places, options, report);
  const { outline, limit } = model.rules;
  if (
    (design.course === 'nthu' || design.course === 'nthu-pads') &&
    !outline &&
    !limit &&
    options.outline === undefined
  ) {
    const message =
      'No outline is checked: this course sets it by a dead space ratio, which its files do not give.';
    report.warn({ option: 'whitespace' }, message, 'Give the ratio, as in --whitespace 0.15.');
  }
  const judge = (answer: SourceFile, own: Report) =>
    verdictOn(readAnswerFile(answer, design, own), model, options, own);
  return { given: broken ? judge(broken, report) : plan && verdictOn(plan, model, options, report), judge };
}

function verdictOn(
  part: Part,
  model: FloorplanModel,
  { seed, schedule }: FloorplanOptions,
  report: Report,
): Judged<FloorplanTypes> {
  const { blocks, violations: ofNames, lastDigit } = resolveAnswer(model.design, part, report);
  const { legal, unlisted = 0, ...figures } = checkPlan(model.design, model.rules, blocks, lastDigit);
  const violations = [...ofNames, ...figures.violations];
  const more = unlisted + Math.max(0, violations.length - MAX_VIOLATIONS);
  const result = {
    legal: legal && ofNames.length === 0,
    ...figures,
    violations: violations.slice(0, MAX_VIOLATIONS),
    ...(more > 0 && { unlisted: more }),
    ...modelFields(model, figures),
    ...(figures.width > 0 && { aspect: figures.height / figures.width }),
    moves: 0,
    seconds: 0,
    seed,
    schedule,
    blocks,
  };
  return {
    model,
    result: { given: part.file.name, claims: judgeClaims(part, model, result, lastDigit), ...result },
  };
}
