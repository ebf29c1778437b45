import { Plus } from 'lucide-react';
import { usePicking, useWorkspace } from '../../app/workspace/context';
import { cellNumber, numberEditor, rewriteFiles } from '../../app/workspace/table-edits';
import { writeJsonRows } from '../../formats/json-rows';
import {
  splitNames,
  type EdgeEntry,
  type PathEntry,
  type PathsDocument,
} from '../../formats/pipeline/document';
import { stemOf } from '../../formats/source';
import type { PipelineModel } from '../../jobs/pipeline/model';
import { DataTable, type Column } from '../../views/DataTable';
import { IconButton } from '../../views/IconButton';
import { addEdge, addPath, changeEdge, removeEdge } from './edits';

/** Writes a changed document as JSON, in place of the files that it came from. */
function useRewrite({ sources }: PipelineModel): (document: PathsDocument) => void {
  const workspace = useWorkspace();
  return (document) => {
    rewriteFiles(workspace, [
      { name: `${stemOf(sources[0])}.json`, text: writeJsonRows(document) },
      ...workspace.state.work.files.filter(({ name }) => !sources.includes(name)),
    ]);
  };
}

const cell = (value: number | undefined) => (value === undefined ? '' : cellNumber(value));

export function EdgeTable({ model }: { model: PipelineModel }) {
  const { document, core } = model;
  const rewrite = useRewrite(model);
  const change = (row: number, changes: Partial<EdgeEntry>) => rewrite(changeEdge(document, row, changes));
  const area: Column<EdgeEntry> = {
    title: 'Area',
    value: ({ kind, area, width = 0, height = 0 }) =>
      kind === 'wire' ? undefined : cell(area ?? (width * height || undefined)),
    edit: numberEditor((row, value) => change(row, { area: value, width: undefined, height: undefined })),
  };
  const columns: Column<EdgeEntry>[] = [
    { title: 'Edge', weight: 1.8, value: ({ name }) => name, edit: (row, name) => change(row, { name }) },
    {
      title: 'Wire',
      weight: 0.8,
      value: ({ kind }) => kind === 'wire',
      edit: (row, wire) => change(row, { kind: wire === 'true' ? 'wire' : 'block' }),
    },
    {
      title: 'Delay',
      value: ({ delay }) => cell(delay),
      edit: numberEditor((row, delay) => change(row, { delay }), true),
    },
    ...(core ? [area] : []),
  ];
  return (
    <>
      <DataTable
        label="Edges"
        rows={document.edges}
        columns={columns}
        picking={usePicking()}
        onRemove={(row) => rewrite(removeEdge(document, row))}
      />
      <div className="toolbar">
        <IconButton
          label="Add an edge"
          Icon={Plus}
          worded
          onClick={() => rewrite(addEdge(document, model.graph.period, core !== undefined))}
        />
      </div>
    </>
  );
}

export function PathTable({ model }: { model: PipelineModel }) {
  const { document } = model;
  const { paths } = document;
  const rewrite = useRewrite(model);
  const change = (row: number, changes: Partial<PathEntry>) =>
    rewrite({ ...document, paths: paths.with(row, { ...paths[row], ...changes }) });
  const numbers = (['weight', 'sensitivity'] as const).filter((key) =>
    paths.some((path) => path[key] !== undefined),
  );
  const known = new Set(document.edges.map(({ name }) => name));
  const columns: Column<PathEntry>[] = [
    { title: 'Path', weight: 1.7, value: ({ name }) => name, edit: (row, name) => change(row, { name }) },
    ...(numbers.length > 0 ? numbers : (['weight'] as const)).map((key): Column<PathEntry> => ({
      title: key === 'weight' ? 'Weight' : 'Sensitivity',
      weight: key === 'weight' ? 1.1 : 1.7,
      value: (path) => cell(path[key]),
      edit: numberEditor((row, value) => change(row, { [key]: value }), true),
    })),
    {
      title: 'Loop',
      weight: 0.9,
      value: ({ loop = false }) => loop,
      edit: (row, loop) => change(row, { loop: loop === 'true' }),
    },
    {
      title: 'Edges',
      weight: 2,
      value: ({ edges }) => edges.join(', '),
      edit: (row, text) => change(row, { edges: splitNames(text, known) }),
    },
  ];
  return (
    <>
      <DataTable
        label="Paths"
        rows={paths}
        columns={columns}
        onRemove={(row) => rewrite({ ...document, paths: paths.toSpliced(row, 1) })}
      />
      <div className="toolbar">
        <IconButton label="Add a path" Icon={Plus} worded onClick={() => rewrite(addPath(document))} />
      </div>
    </>
  );
}
