/** The files that a class hands in. */
import type { Diagnostic } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';

export interface Answer extends SourceFile {
  /** Why its bytes are no text. */
  error?: string;
}

const BY_NAME = new Intl.Collator('en', { numeric: true });
const withoutSheet = (name: string) => name.replace(/\[[^[]*\]$/, '');

/** What decoding complained of and did not deliver. */
export function undecoded(files: SourceFile[], diagnostics: Diagnostic[]): Answer[] {
  const delivered = new Set(files.map(({ name }) => withoutSheet(name)));
  return diagnostics.flatMap(({ file, message }) =>
    file === undefined || delivered.has(withoutSheet(file)) ? [] : [{ name: file, text: '', error: message }],
  );
}

/** In the order of their names, no two of which are left the same. */
export function listAnswers(answers: Answer[]): Answer[] {
  const seen = new Map<string, number>();
  return answers
    .toSorted((a, b) => BY_NAME.compare(a.name, b.name))
    .map((answer) => {
      const count = (seen.get(answer.name) ?? 0) + 1;
      seen.set(answer.name, count);
      return count === 1 ? answer : { ...answer, name: answer.name.replace(/(\.[^./]*)?$/, ` (${count})$1`) };
    });
}
