import { decodeFiles } from '../../formats/decode';
import { Report } from '../../formats/diagnostic';
import type { RawFile } from '../../formats/source';
import { listAnswers, undecoded, type Answer } from './answers';

/** An answer for every file and every member of an archive, readable or not. */
export async function openAnswers(raw: RawFile[], unreadable: Answer[] = []): Promise<Answer[]> {
  const report = new Report(Infinity);
  const files = await decodeFiles(raw, report);
  return listAnswers([...files, ...undecoded(files, report.diagnostics), ...unreadable]);
}
