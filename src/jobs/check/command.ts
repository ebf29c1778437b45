/** `check`, for the command line and the library: the bench that reads the files gives the verdict. */
import { detectFormat } from '../../formats/detect';
import type { Report } from '../../formats/diagnostic';
import { warnOfOtherLists } from '../../formats/only-file';
import type { SourceFile } from '../../formats/source';
import { floorplanJob } from '../floorplan/job';
import type { Examiner, Job, JobInput, JobTypes, Judged } from '../job';
import { macroJob } from '../macro/job';
import { fieldsOf, parseOptions, type Field } from '../options';
import { MACRO_RULES, PLAN_RULES } from './rules';

interface Checker {
  job: Job<JobTypes>;
  /** The options that bear on a verdict. */
  rules: readonly string[];
  input: string;
}

const FLOORPLAN: Checker = { job: floorplanJob, rules: PLAN_RULES, input: 'a list of blocks' };
const MACRO: Checker = { job: macroJob, rules: MACRO_RULES, input: 'a design with rows' };

export const CHECKING_JOBS = [FLOORPLAN.job, MACRO.job];

export const CHECK_FIELDS: Field[] = [FLOORPLAN, MACRO]
  .flatMap(({ job, rules }) => fieldsOf(job.options).filter(({ name }) => rules.includes(name)))
  .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);

export interface Problem {
  job: Job<JobTypes>;
  examiner: Examiner<JobTypes>;
}

export async function readProblem({ files, options }: JobInput, report: Report): Promise<Problem> {
  const { job, rules, input } = files.some((file) => detectFormat(file)?.family === 'layout')
    ? MACRO
    : FLOORPLAN;
  const own = Object.entries(options).filter(([name, value]) => {
    if (value !== undefined && !rules.includes(name))
      report.warn({ option: name }, `It has no effect on ${input}.`);
    return rules.includes(name);
  });
  warnOfOtherLists(files, job.command, report);
  const examiner = await job.examine?.(
    files,
    parseOptions(job.options, Object.fromEntries(own), report),
    report,
  );
  if (!examiner || report.failed) return report.stop();
  return { job, examiner };
}

/** A file in no known format may be a damaged plan. It is then read as one, so that the fault has its line. */
export function givenIn({ examiner }: Problem, files: SourceFile[], report: Report): Judged<JobTypes> {
  if (examiner.given) return examiner.given;
  const unknown = files.filter((file) => !detectFormat(file));
  if (unknown.length === 1) return examiner.judge(unknown[0], report);
  return report.fail(
    { file: files.at(0)?.name },
    'The files hold no placement to check: nothing that can move is placed, or the positions are placeholders.',
    'Add the file with the plan.',
  );
}
