/** What tables that edit the input have in common. */
import { HAND_FILE } from '../../formats/floorplan/hand-file';
import type { SourceFile } from '../../formats/source';
import { plansApart } from '../check/problem-files';
import { notify } from '../notices';
import type { Workspace } from './workspace';

/** Replaces the files with ones written from the model, as one step of undo. A plan that was brought stays. */
export function rewriteFiles(workspace: Workspace, files: SourceFile[]): void {
  const { work, modelFiles } = workspace.state;
  // Writing from an older reading of the files would lose what was typed since.
  if (work.files !== modelFiles && work.files.length > 0)
    return notify('The table shows the last input that could be read. Mend the files first.');
  workspace.checkpoint();
  const plans = workspace.bench.checking ? plansApart(workspace) : [];
  const kept = plans.filter(({ name }) => name !== HAND_FILE && !files.some((file) => file.name === name));
  workspace.setFiles([...files, ...kept]);
  if (workspace.bench.live && workspace.runner.quick) workspace.runner.rerun();
  else workspace.inspectNow();
}

/** A cell editor that takes positive numbers only, or with `orZero` also zero. */
export function numberEditor(
  apply: (row: number, value: number) => void,
  orZero = false,
): (row: number, text: string) => void {
  return (row, text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isFinite(value) && (value > 0 || (orZero && value === 0))) apply(row, value);
    else
      notify(
        `Row ${row + 1} needs a number ${orZero ? 'of at least' : 'above'} zero there, and “${text}” is not one.`,
      );
  };
}

export function cellNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}
