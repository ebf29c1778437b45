import { decodeFiles } from '../../formats/decode';
import { Report } from '../../formats/diagnostic';
import type { RawFile, SourceFile } from '../../formats/source';
import { listAnswers, undecoded, type Answer } from './answers';

/** The answers among files and the members of archives, readable or not. `reading` has the files that failed before. */
export async function openAnswers(
  raw: RawFile[],
  problem: SourceFile[],
  report: Report,
  reading = new Report(Infinity),
): Promise<Answer[]> {
  const files = await decodeFiles(raw, reading);
  const { answers, note } = listAnswers([...files, ...undecoded(files, reading.diagnostics)], problem);
  if (note) report.warn({}, note);
  return answers;
}
