/** Verdicts on placements that Kiln did not make. */
import { Report, type Diagnostic } from '../formats/diagnostic';
import type { RawFile, SourceFile } from '../formats/source';
import type { Commands } from '../jobs/catalogue';
import type { Mark } from '../jobs/check/marks';
import type { MACRO_RULES, PLAN_RULES } from '../jobs/check/rules';
import type { Given } from '../jobs/given';
import { asRaw, decodeOrThrow, orThrow } from './prepare';

type Files = (SourceFile | RawFile)[];

export type { Mark };
export type CheckOptions = Partial<
  Pick<Commands['floorplan']['options'], (typeof PLAN_RULES)[number]> &
    Pick<Commands['macro']['options'], (typeof MACRO_RULES)[number]>
>;

export interface Checked {
  result: Commands['floorplan' | 'macro']['result'] & Given;
  /** Why it is not legal. */
  faults: string[];
  warnings: Diagnostic[];
}

export interface Marked {
  answers: Mark[];
  warnings: Diagnostic[];
}

/** Judges the placement in the files as it is. */
export async function check(files: Files, options: CheckOptions = {}): Promise<Checked> {
  const { givenIn } = await import('../jobs/check/command');
  const { problem, decoded, report } = await open(files, options);
  const { result } = await orThrow(report, () => givenIn(problem, decoded, report));
  return {
    result: result as Checked['result'],
    faults: problem.job.faults(result),
    warnings: report.diagnostics,
  };
}

/** Judges each answer, and each member of an archive, against the problem in the files. */
export async function mark(files: Files, answers: Files, options: CheckOptions = {}): Promise<Marked> {
  const { markAnswer } = await import('../jobs/check/marks');
  const { openAnswers } = await import('../jobs/check/open-answers');
  const { problem, decoded, report } = await open(files, options);
  const marks: Mark[] = [];
  for (const answer of await openAnswers(asRaw(answers), decoded, report))
    marks.push(await markAnswer(problem.job, problem.examiner, answer));
  return { answers: marks, warnings: report.diagnostics };
}

async function open(files: Files, options: CheckOptions) {
  const { readProblem } = await import('../jobs/check/command');
  const report = new Report();
  const decoded = await decodeOrThrow(files, report);
  return {
    problem: await orThrow(report, () => readProblem({ files: decoded, options }, report)),
    decoded,
    report,
  };
}
