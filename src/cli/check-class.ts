/** `kiln check --answers`. */
import { resolve } from 'node:path';
import { hasResultEnding, isResultFile } from '../formats/detect';
import { Report } from '../formats/diagnostic';
import { extensionOf, type RawFile, type SourceFile } from '../formats/source';
import type { Answer } from '../jobs/check/answers';
import { readProblem } from '../jobs/check/command';
import { claimsVerdict, measureColumns, remarksOf, tally, verdictOf } from '../jobs/check/mark-table';
import { markAnswer, type Mark } from '../jobs/check/marks';
import { openAnswers } from '../jobs/check/open-answers';
import { writeMarksCsv } from '../jobs/check/write-marks';
import { statOf } from './disk';
import { EXIT } from './exit';
import { writeOutput } from './outputs';
import { expandPaths } from './paths';
import { printPieces } from './print';
import { readRequest, type Request } from './run';

export async function markClass(request: Request, paths: string[]): Promise<number> {
  const { options, messages } = request;
  const files = await readRequest(request, ['csv', 'json']);
  const problem = files && (await messages.attempt((report) => readProblem({ files, options }, report)));
  const answers = problem && (await messages.attempt((report) => readAnswers(paths, files, request, report)));
  if (!problem || !answers) return EXIT.badInput;
  for (const { name } of files.filter(isResultFile))
    messages.say([
      {
        severity: 'warning',
        file: name,
        message: 'This plan is not marked.',
        fix: 'Give it with --answers.',
      },
    ]);

  const marks: Mark[] = [];
  for (const answer of answers) marks.push(await markAnswer(problem.job, problem.examiner, answer));
  const json = () => JSON.stringify({ answers: marks, warnings: messages.warnings });
  const done: boolean[] = [];
  for (const path of request.outputs)
    done.push(
      await writeOutput(path, () => [extensionOf(path) === 'csv' ? writeMarksCsv(marks) : json()], request),
    );
  done.push(await printPieces([request.json ? json() : tableOf(marks)], messages));
  return done.includes(false) ? EXIT.badInput : EXIT.legal;
}

/**
 * A shell makes `--answers a.rpt b.rpt` of `--answers *.rpt`. Of the `paths` that stand for the problem, these are the ones
 * that follow the flag's own value and are of its kind. Where the problem is still to come, they might be it.
 */
export function furtherAnswers(words: string[], paths: string[]): string[] {
  const kindOf = (path: string) => (statOf(path)?.isDirectory() ? '/' : extensionOf(path));
  return words.flatMap((word, at) => {
    if (word !== '--answers') return [];
    const [first, ...rest] = words.slice(at + 1);
    const end = rest.findIndex((each) => !paths.includes(each) || kindOf(each) !== kindOf(first));
    const run = end < 0 ? rest : rest.slice(0, end);
    const isNamed = words.slice(0, at).some((each) => paths.includes(each));
    return isNamed || (kindOf(first) !== '/' && hasResultEnding(first)) ? run : [];
  });
}

/** A folder of answers may hold the problem too, and the marks from an earlier run. */
async function readAnswers(
  typed: string[],
  problem: SourceFile[],
  { inputs, outputs }: Request,
  report: Report,
): Promise<Answer[]> {
  const paths = await expandPaths(typed, report, true);
  for (const path of typed.filter((each) => paths.includes(each) && !statOf(each)))
    report.error({ file: path }, 'There is no such file or folder.');
  const reading = new Report(Infinity);
  const isOwn = (path: string) =>
    inputs.has(path) || outputs.some((output) => resolve(output) === resolve(path));
  const wanted = paths.filter((path) => typed.includes(path) || !isOwn(path));
  const raw = wanted.flatMap((path): RawFile | never[] => inputs.readRaw(path, reading) ?? []);
  const answers = await openAnswers(raw, problem, report, reading);
  if (answers.length === 0 && !report.failed)
    report.error({ option: 'answers' }, 'There are no answers in it.');
  return answers;
}

function tableOf(marks: Mark[]): string {
  const columns = measureColumns(marks);
  const rows = [
    ['Answer', 'Verdict', ...columns.map(({ title }) => title), 'Claims', ''],
    ...marks.map((mark) => {
      const [first = '', ...others] = remarksOf(mark);
      const figures = columns.map((column) => column.text(mark));
      return [
        mark.file,
        verdictOf(mark),
        ...figures,
        claimsVerdict(mark),
        first + (others.length > 0 ? ' …' : ''),
      ];
    }),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const isFigure = (column: number) => column >= 2 && column < 2 + columns.length;
  const padded = (cell: string, column: number) =>
    cell[isFigure(column) ? 'padStart' : 'padEnd'](widths[column]);
  const totals = tally(marks).map(({ label, value }) => `${label}: ${value}.`);
  return [...rows.map((row) => row.map(padded).join('  ').trimEnd()), '', totals.join(' ')].join('\n');
}
