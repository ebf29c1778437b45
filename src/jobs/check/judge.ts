/** Verdicts on placements that Kiln did not make. */
import { Report, type Diagnostic } from '../../formats/diagnostic';
import type { Examiner, Job, JobInput, JobTypes, Judged } from '../job';
import { parseOptions } from '../options';
import type { Answer } from './answers';

export interface Examination<T extends JobTypes> {
  diagnostics: Diagnostic[];
  /** Absent if the problem cannot be read. */
  examiner?: Examiner<T>;
}

export interface Judgement<T extends JobTypes> {
  diagnostics: Diagnostic[];
  /** Absent if there is no placement, or it cannot be read. */
  judged?: Judged<T>;
}

export async function examineInput<T extends JobTypes>(
  job: Job<T>,
  input: JobInput,
): Promise<Examination<T>> {
  const report = new Report();
  const examiner = await report.attempt(() =>
    job.examine?.(input.files, parseOptions(job.options, input.options, report), report),
  );
  return { diagnostics: report.diagnostics, examiner: report.failed ? undefined : examiner };
}

export async function judgeAnswer<T extends JobTypes>(
  examiner: Examiner<T>,
  answer: Answer,
): Promise<Judgement<T>> {
  const report = new Report();
  const judged = await report.attempt(() =>
    answer.error === undefined ? examiner.judge(answer, report) : report.fail({}, answer.error),
  );
  return { diagnostics: report.diagnostics, judged: report.failed ? undefined : judged };
}

/** Of the answer, or without one, of the placement among the input's own files. */
export async function judgeInput<T extends JobTypes>(
  job: Job<T>,
  input: JobInput,
  answer?: Answer,
): Promise<Judgement<T>> {
  const { diagnostics, examiner } = await examineInput(job, input);
  if (!examiner || !answer) return { diagnostics, judged: examiner?.given };
  const own = await judgeAnswer(examiner, answer);
  return { diagnostics: [...own.diagnostics, ...diagnostics], judged: own.judged };
}
