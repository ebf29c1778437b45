/** Judges plans that others made. Nothing is moved, and no plan can alter the problem. */
import { drawPlan } from '../../drawing/floorplan/plan';
import { checkPlan } from '../../engine/floorplan/checker';
import { MAX_VIOLATIONS } from '../../engine/floorplan/violations';
import { detectFormat } from '../../formats/detect';
import { Report } from '../../formats/diagnostic';
import type { Part } from '../../formats/floorplan/parts';
import { readAnswerFile, resolveAnswer, type Answer } from '../../formats/floorplan/read-answer';
import { readProblem } from '../../formats/floorplan/read-problem';
import type { SourceFile } from '../../formats/source';
import type { Examiner, Judged } from '../job';
import { judgeClaims } from './claims';
import { modelFields, modelOf } from './model';
import type { FloorplanOptions } from './options';
import type { FloorplanModel, FloorplanResult, FloorplanTypes } from './spec';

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
  const others = files.filter((file) => file !== broken);
  const problem = readProblem(others, report);
  const model = modelOf(problem.design, problem.places, options, report);
  warnOfNoOutline(model, options, report);
  const judgePart = (part: Part, own: Report) =>
    verdictOn(part, resolveAnswer(problem, part, own), model, options);
  const judge = (answer: SourceFile, own: Report) =>
    judgePart(readAnswerFile(answer, model.design, own), own);
  return {
    given: broken ? judge(broken, report) : problem.plan && judgePart(problem.plan, report),
    judge,
    draw: ({ result: { blocks, violations } }) => drawPlan(model.design, model.rules, blocks, { violations }),
  };
}

/**
 * For a run of no moves from the given plan: the verdict of `examine`, if one file holds all of that plan.
 * The run has read the files already, so only warnings that are new go to its report.
 */
export async function wholeVerdict(
  files: SourceFile[],
  options: FloorplanOptions,
  report: Report,
): Promise<FloorplanResult | undefined> {
  const own = new Report();
  const given = await own.attempt(() => examine(files, options, own).given);
  if (!given || given.result.blocks.length < given.model.design.blocks.length) return undefined;
  const said = new Set(report.diagnostics.map(({ message }) => message));
  for (const warning of own.diagnostics)
    if (!said.has(warning.message)) report.warn(warning, warning.message, warning.fix);
  return given.result;
}

function warnOfNoOutline(
  { design: { course }, rules }: FloorplanModel,
  { outline }: FloorplanOptions,
  report: Report,
): void {
  if ((course !== 'nthu' && course !== 'nthu-pads') || rules.outline || outline !== undefined) return;
  const message =
    'No outline is checked: this course sets it by a dead space ratio, which its files do not give.';
  report.warn({ option: 'whitespace' }, message, 'Give the ratio, as in --whitespace 0.15.');
}

function verdictOn(
  part: Part,
  { blocks, violations: ofNames, rounding }: Answer,
  model: FloorplanModel,
  { seed, schedule }: FloorplanOptions,
): Judged<FloorplanTypes> {
  // NTHU's `.softblocks` take sides in whole numbers, which few areas have exactly.
  const isWhole =
    model.design.course === 'nthu' && blocks.every(({ x, y, w, h }) => [x, y, w, h].every(Number.isInteger));
  const design = isWhole ? { ...model.design, integer: true } : model.design;
  const {
    legal,
    unlisted = 0,
    ...figures
  } = checkPlan(design, model.rules, blocks, rounding.lastDigit, rounding.share);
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
    result: {
      given: part.file.name,
      claims: judgeClaims(part, model, result, rounding.lastDigit),
      ...result,
    },
  };
}
