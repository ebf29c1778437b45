/** Which of a project's files are the problem, and which a plan for it. */
import { detectFormat } from '../../formats/detect';
import { baseName, stemOf, type SourceFile } from '../../formats/source';
import { planToBeat } from '../workspace/state';
import type { Workspace } from '../workspace/workspace';

const APART = 'yours/';

export function isMainFile(file: SourceFile): boolean {
  return detectFormat(file)?.role === 'main';
}

export function holdsPlan(file: SourceFile): boolean {
  return detectFormat(file)?.holdsPlan === true;
}

export function isPl(file: SourceFile): boolean {
  return detectFormat(file)?.id === 'pl';
}

/** A plan often has the name of the problem's own `.pl`, whose pads and fixed blocks must stay. */
export function namedApart(workspace: Workspace, plan: SourceFile): SourceFile {
  const name = baseName(plan.name);
  const clashes = isPl(plan) && problemOf(workspace).some((file) => baseName(file.name) === name);
  return clashes ? setApart(plan) : plan;
}

export function setApart(plan: SourceFile): SourceFile {
  return { ...plan, name: APART + baseName(plan.name) };
}

/** The open files that hold plans and nothing of the problem. The `.pl` that came with a design is the problem's. */
export function plansApart({ state }: Workspace): SourceFile[] {
  const { files } = state.work;
  const shown = planToBeat(state)?.label;
  const mains = files.filter(isMainFile);
  const main = mains.find(({ name }) => name !== shown) ?? mains.at(0);
  return files.filter((file) => {
    if (file === main || !holdsPlan(file)) return false;
    const isNamesake = stemOf(file.name) === stemOf(main?.name ?? '') && !file.name.startsWith(APART);
    return !isPl(file) || (file.name === shown && !isNamesake);
  });
}

/** The open problem, without what `plan` replaces by its name. */
export function problemOf(workspace: Workspace, plan?: SourceFile): SourceFile[] {
  const plans = plansApart(workspace);
  const isReplaced = (file: SourceFile) => !isPl(file) && baseName(file.name) === baseName(plan?.name ?? '');
  const { files } = workspace.state.work;
  const kept = files.filter((file) => !plans.includes(file) && !isReplaced(file));
  return kept.length === files.length ? files : kept;
}

/** The share of a file's lines, or of the design's items if they are fewer, that the file names. */
export function kinship(names: string[], { text }: SourceFile): number {
  const words = new Set(text.split(/[\s,;"]+/));
  return (
    names.filter((name) => words.has(name) || (/\s/.test(name) && text.includes(name))).length /
    Math.min(names.length, text.split('\n').length)
  );
}
