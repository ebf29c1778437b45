/** The files that a class hands in. */
import { detectFormat } from '../../formats/detect';
import type { Diagnostic } from '../../formats/diagnostic';
import { countOf } from '../../formats/numbers';
import type { SourceFile } from '../../formats/source';

export interface Answer extends SourceFile {
  /** Why it is not even read as a plan. */
  error?: string;
}

export interface Handed {
  /** In the order of their names, no two of which are the same. */
  answers: Answer[];
  /** Says what else came with them, if anything did. */
  note?: string;
}

const PROGRAM = /\.(c|cc|cpp|cxx|h|hh|hpp|o|py|pyc|java|rs|go|m|sh|mk)$|(^|\/)(makefile|cmakelists\.txt)$/i;
const DOCUMENT = /\.(md|tex|html?|pdf|docx?|pptx?|png|jpe?g|svg)$|(^|\/)readme(\.txt)?$/i;
const NO_PLAN = 'This is a program, a document or a copy of the problem, and no plan came with it.';
const BY_NAME = new Intl.Collator('en', { numeric: true });

const byName = (a: Answer, b: Answer) => BY_NAME.compare(a.name, b.name);
const withoutSheet = (name: string) => name.replace(/\[[^[]*\]$/, '');

/** What decoding complained of and did not deliver. */
export function undecoded(files: SourceFile[], diagnostics: Diagnostic[]): Answer[] {
  const delivered = new Set(files.map(({ name }) => withoutSheet(name)));
  return diagnostics.flatMap(({ file, message }) => {
    if (file === undefined || delivered.has(withoutSheet(file))) return [];
    return [
      { name: file, text: '', error: message.replace(`"${file}"`, 'It').replace(' It is left out.', '') },
    ];
  });
}

export function commonFolder([first = '', ...others]: string[]): string {
  let folder = first.slice(0, first.lastIndexOf('/') + 1);
  while (!others.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/**
 * Students hand in programs, reports and the problem too. One such file stays for a student who handed in nothing else.
 * The files join the `earlier` answers, and replace none of them: students' files often share a name.
 */
export function listAnswers(files: Answer[], problem: SourceFile[], earlier: Answer[] = []): Handed {
  const givenOut = new Set(problem.filter((file) => !detectFormat(file)?.holdsPlan).map(({ text }) => text));
  const isExtra = ({ name, text }: Answer) => PROGRAM.test(name) || DOCUMENT.test(name) || givenOut.has(text);
  const top = commonFolder(files.map(({ name }) => name));
  const studentOf = ({ name }: Answer) => name.slice(top.length).split('/')[0];
  const heard = new Set(files.filter((file) => !isExtra(file)).map(studentOf));
  const answers = files.toSorted(byName).flatMap((file): Answer[] => {
    if (!isExtra(file)) return [file];
    if (heard.has(studentOf(file))) return [];
    heard.add(studentOf(file));
    return [{ name: file.name, text: '', error: file.error ?? NO_PLAN }];
  });
  const extras = files.length - answers.length;
  const note = `Programs, documents and copies of the problem are not marked: ${countOf(extras, 'file')}.`;
  const added = answers.filter(
    ({ name, text }) => !earlier.some((each) => each.name === name && each.text === text),
  );
  return { answers: withOwnNames([...earlier, ...added]).sort(byName), ...(extras > 0 && { note }) };
}

function withOwnNames(answers: Answer[]): Answer[] {
  const taken = new Set<string>();
  return answers.map((answer) => {
    let { name } = answer;
    for (let count = 2; taken.has(name); count++) name = answer.name.replace(/(\.[^./]*)?$/, ` (${count})$1`);
    taken.add(name);
    return { ...answer, name };
  });
}
