/** Judges plans that others made. Nothing is moved, and no plan can alter the problem. */
import { drawPlan } from '../../drawing/floorplan/plan';
import { checkPlan } from '../../engine/floorplan/checker';
import { MAX_VIOLATIONS } from '../../engine/floorplan/violations';
import { Report } from '../../formats/diagnostic';
import type { Part } from '../../formats/floorplan/parts';
import { strayResult } from '../../formats/floorplan/plan-evidence';
import { readAnswerFile, resolveAnswer, type Answer } from '../../formats/floorplan/read-answer';
import { readProblem } from '../../formats/floorplan/read-problem';
import type { SourceFile } from '../../formats/source';
import type { Examiner, Judged } from '../job';
import { measurableClaims, warnOfOutline, warnOfPassedOver } from './cautions';
import { judgeClaims } from './claims';
import { modelFields, modelOf } from './model';
import type { FloorplanOptions } from './options';
import type { FloorplanModel, FloorplanResult, FloorplanTypes } from './spec';

export function examine(
  files: SourceFile[],
  options: FloorplanOptions,
  report: Report,
): Examiner<FloorplanTypes> {
  const stray = strayResult(files);
  const problem = readProblem(
    files.filter((file) => file !== stray),
    report,
    stray !== undefined,
  );
  const model = modelOf(problem.design, problem.places, options, report);
  warnOfOutline(model, options, report);
  const judged = problem.plan?.file ?? stray;
  if (judged) warnOfPassedOver(problem, judged.name, report);
  const judgePart = (part: Part, own: Report) => {
    const answer = resolveAnswer(problem, part, own);
    return verdictOn(
      { ...part, claims: measurableClaims(part, problem, model, own) },
      answer,
      model,
      options,
    );
  };
  const judge = (answer: SourceFile, own: Report) =>
    judgePart(readAnswerFile(answer, model.design, own), own);
  return {
    given: problem.plan ? judgePart(problem.plan, report) : stray && judge(stray, report),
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
