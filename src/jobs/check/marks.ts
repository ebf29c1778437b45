/** A class's answers to one problem, a row each. */
import type { Drawing } from '../../drawing/marks';
import { formatDiagnostic, type Diagnostic } from '../../formats/diagnostic';
import type { Claim } from '../given';
import type { Examiner, Job, JobInput, JobSpec, JobTypes } from '../job';
import { warningsOf } from '../warnings';
import type { Answer } from './answers';
import { examineInput, judgeAnswer } from './judge';

/** Fields of a result that a row repeats, where the result has them. */
export const MEASURES = ['hpwl', 'weightedHpwl', 'cost', 'area', 'width', 'height', 'deadSpace'] as const;
export type Measure = (typeof MEASURES)[number];

export interface Mark extends Partial<Record<Measure, number | null>> {
  file: string;
  legal: boolean;
  /** The verdict and the figures leave something out. */
  partial?: true;
  /** Null, like `area`, for an answer that cannot be read. */
  hpwl: number | null;
  area: number | null;
  claims: Claim[];
  /** Why it cannot be read. */
  error: string | null;
  /** How many reasons there are why it is not legal, and the first of them. */
  faultCount: number;
  faults: string[];
  warnings: string[];
  /** Of length, in metres. */
  unit?: number;
}

export interface SketchedMark extends Mark {
  sketch?: Drawing;
}

const FAULTS_KEPT = 5;
const BATCH_MS = 150;

/** Whatever is wrong with one answer, the rest are still marked. */
export async function markAnswer<T extends JobTypes>(
  spec: JobSpec<T>,
  examiner: Examiner<T>,
  answer: Answer,
  sketched = false,
): Promise<SketchedMark> {
  const unread = (error: string): Mark => ({
    file: answer.name,
    legal: false,
    hpwl: null,
    area: null,
    claims: [],
    error,
    faultCount: 0,
    faults: [],
    warnings: [],
  });
  try {
    const { diagnostics, judged } = await judgeAnswer(examiner, answer);
    const said = (severity: Diagnostic['severity']) =>
      diagnostics.filter((each) => each.severity === severity).map((each) => inWords(each, answer));
    if (!judged) return unread(said('error')[0]);
    const { result } = judged;
    const figures = result as Partial<Record<Measure | 'unit', number>>;
    const faults = spec.faults(result);
    const cautions = warningsOf(spec, result).map(({ message }) => message);
    return {
      ...unread(''),
      ...Object.fromEntries(MEASURES.flatMap((name) => (name in figures ? [[name, figures[name]]] : []))),
      legal: result.legal,
      ...(cautions.length > 0 && { partial: true }),
      claims: result.claims,
      error: null,
      faultCount: result.legal ? 0 : faults.length + (result.unlisted ?? 0),
      faults: faults.slice(0, FAULTS_KEPT),
      warnings: [...cautions, ...said('warning')],
      ...(figures.unit && { unit: figures.unit }),
      ...(sketched && { sketch: examiner.draw(judged) }),
    };
  } catch (error) {
    return unread(`Kiln failed on it: ${(error as Error).message}`);
  }
}

/** For the page, which shows the rows as they come. Gives what there is to say of the problem itself. */
export async function markInBatches<T extends JobTypes>(
  job: Job<T>,
  input: JobInput,
  answers: Answer[],
  onBatch: (marks: SketchedMark[]) => unknown,
): Promise<Diagnostic[]> {
  const { diagnostics, examiner } = await examineInput(job, input);
  for (let next = 0; examiner && next < answers.length;) {
    const [batch, until] = [[] as SketchedMark[], performance.now() + BATCH_MS];
    do batch.push(await markAnswer(job, examiner, answers[next++], true));
    while (next < answers.length && performance.now() < until);
    await onBatch(batch);
  }
  return diagnostics;
}

/** The row names the file already. */
function inWords(diagnostic: Diagnostic, answer: Answer): string {
  const { file, line, message, fix } = diagnostic;
  if (file !== undefined && file !== answer.name) return formatDiagnostic(diagnostic);
  return [line && `Line ${line}:`, message, fix].filter(Boolean).join(' ');
}
