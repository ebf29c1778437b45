import { rewriteFiles } from '../../app/workspace/table-edits';
import type { Workspace } from '../../app/workspace/workspace';
import { detectFormat } from '../../formats/detect';
import { writeJsonRows } from '../../formats/json-rows';
import type { MacroConstraints } from '../../formats/macro/constraints';
import type { ConstrainedInput } from '../../formats/macro/read';

/** The design's own files are never rewritten: what the user adds goes into a file beside them. */
export function saveConstraints(
  workspace: Workspace,
  changes: (now: MacroConstraints) => Partial<MacroConstraints>,
): void {
  const { work, model } = workspace.state;
  if (model === undefined) return;
  const { constraints } = model as ConstrainedInput;
  const old = work.files.find((file) => detectFormat(file)?.id === 'macro-constraints');
  const text = writeJsonRows({ ...constraints, ...changes(constraints) });
  rewriteFiles(workspace, [
    ...work.files.filter((file) => file !== old),
    { name: old?.name ?? 'constraints.json', text },
  ]);
}

export function freshName(stem: string, taken: { name: string }[]): string {
  let count = 1;
  while (taken.some(({ name }) => name === stem + count)) count++;
  return stem + count;
}

/** A macro is in one region and one cluster at most. */
export function without<Group extends { macros: string[] }>(groups: Group[], names: string[]): Group[] {
  return groups
    .map((group) => ({ ...group, macros: group.macros.filter((name) => !names.includes(name)) }))
    .filter(({ macros }) => macros.length > 0);
}
