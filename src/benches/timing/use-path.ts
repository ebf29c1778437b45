import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { ReportedPath, TimingResult } from '../../jobs/timing/result';

export interface ListedPath extends ReportedPath {
  key: string;
  label: string;
}

export function listPaths({ paths, truePath, witness }: TimingResult): ListedPath[] {
  return [
    ...(witness?.path ? [{ ...witness.path, key: 'witness', label: 'Witness' }] : []),
    ...(truePath ? [{ ...truePath, truth: 'true' as const, key: 'true', label: 'True' }] : []),
    ...paths.map((path, rank) => ({ ...path, key: String(rank + 1), label: String(rank + 1) })),
  ];
}

/** The paths of the table, and the one that is shown: at first the worst, and beside the waves the witness's. */
export function usePath(result: TimingResult | undefined) {
  const workspace = useWorkspace();
  const { main, path: wanted } = useWorkspaceState(({ work }) => work.view);
  const chosen = main === 'waves' ? 'witness' : wanted;
  const paths = result ? listPaths(result) : [];
  const path = paths.find(({ key }) => key === chosen) ?? paths.find(({ key }) => key === '1');
  const choose = (key: string) =>
    workspace.setView({ path: key, ...(main === 'waves' && key !== 'witness' && { main: 'schematic' }) });
  return { paths, path, choose };
}

export function truthOf({ truth, sensitisable }: ReportedPath): string {
  if (truth === 'true' && sensitisable === 'false') return 'floating';
  return truth === 'unknown' ? 'undecided' : (truth ?? '');
}
