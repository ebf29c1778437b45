/** Tells a problem from a class's answers to it, among files that arrive together. */
import { detectFormat, isResultFile } from '../../formats/detect';
import { folderOf, stemOf, type SourceFile } from '../../formats/source';
import { commonFolder } from '../../jobs/check/answers';
import { holdsPlan, isMainFile, isPl } from './problem-files';

export interface ClassDrop {
  /** Empty if the answers are to the problem that is open. */
  problem: SourceFile[];
  answers: SourceFile[];
}

const depthOf = ({ name }: SourceFile) => name.split('/').length;

/** Nothing, unless at least two plans answer one problem. One that `isOpen`, or is handed out, outranks the students' copies. */
export function findClass(dropped: SourceFile[], isOpen = false): ClassDrop | undefined {
  const copies = studentsInputs(dropped);
  const hasProblem =
    isOpen || dropped.some((file) => isMainFile(file) && !holdsPlan(file) && !copies.includes(file));
  const wanted = dropped.filter((file) => !(hasProblem && copies.includes(file)));
  const files = withoutCopies(wanted.toSorted((a, b) => depthOf(a) - depthOf(b)));
  const mains = files.filter(isMainFile);
  // A table, a .flp or a DEF can be either; the one nearest the top of the folders is the problem.
  const sure = mains.filter((file) => !holdsPlan(file));
  const rivals = sure.length > 0 ? sure : mains.filter((file) => depthOf(file) === depthOf(mains[0]));
  if (rivals.length > 1) return undefined;
  const main = rivals.at(0);
  const beside = (file: SourceFile) => main !== undefined && folderOf(file.name) === folderOf(main.name);
  const plans = files.filter((file) => holdsPlan(file) && file !== main);
  const apart = main && plans.some((file) => !beside(file));
  const isProblem = (file: SourceFile) => {
    if (!main || file === main) return file === main;
    if (!detectFormat(file)) return false;
    if (!holdsPlan(file)) return true;
    return isPl(file) && beside(file) && (apart || stemOf(file.name) === stemOf(main.name));
  };
  // Beside a problem that is apart from its answers, the rest is the hand-out.
  const answers = files.filter((file) => !isProblem(file) && !(apart && beside(file) && !holdsPlan(file)));
  const answered = answers.filter(holdsPlan);
  if (answered.length < 2 || isOnePlanInParts(answered, files)) return undefined;
  return { problem: files.filter(isProblem), answers };
}

/** The problem's files in the folders of students who hand in a result. */
function studentsInputs(files: SourceFile[]): SourceFile[] {
  const top = commonFolder(files.map(({ name }) => name));
  const studentOf = ({ name }: SourceFile) => /^[^/]*\//.exec(name.slice(top.length))?.[0];
  const students = new Set(files.filter(isResultFile).flatMap((file) => studentOf(file) ?? []));
  if (students.size < 2) return [];
  return files.filter(
    (file) => students.has(studentOf(file) ?? '') && detectFormat(file) && !holdsPlan(file),
  );
}

function withoutCopies(files: SourceFile[]): SourceFile[] {
  const seen = new Set<string>();
  return files.filter(
    (file) => holdsPlan(file) || !detectFormat(file) || (!seen.has(file.text) && seen.add(file.text)),
  );
}

/** Beside a design, two files that place different names are its pads and its blocks. */
function isOnePlanInParts(plans: SourceFile[], files: SourceFile[]): boolean {
  if (plans.length > 2 || !plans.some(isPl) || !files.some(isMainFile)) return false;
  const namesIn = ({ text }: SourceFile) =>
    new Set(text.match(/(?<=^\s*)[^\s#]+(?=\s+-?[\d.]+\s+-?[\d.])/gm));
  const [one, other] = plans.map(namesIn);
  const shared = [...one].filter((name) => other.has(name)).length;
  return shared < Math.max(one.size, other.size);
}
