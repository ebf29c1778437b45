import { ListChecks, X } from 'lucide-react';
import { lazy, Suspense, useEffect, useMemo } from 'react';
import { baseName } from '../../formats/source';
import { FilePicker } from '../../views/FilePicker';
import { IconButton } from '../../views/IconButton';
import { benchEntry } from '../navigation';
import { openFiles } from '../open-files';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { DiagnosticList } from './DiagnosticList';
import { NewDesign } from './NewDesign';
import { NewFile } from './NewFile';

const Editor = lazy(() => import('../../views/editor/Editor'));

export default function FilesPane() {
  const workspace = useWorkspace();
  const files = useWorkspaceState((state) => state.work.files);
  const { model, diagnostics, reveal, selected, hovered } = useWorkspaceState(
    ({ model, diagnostics, reveal, selected, hovered }) => ({
      model,
      diagnostics,
      reveal,
      selected,
      hovered,
    }),
  );
  const file = files.find(({ name }) => name === reveal?.file) ?? files.at(0);
  const places = useMemo(
    () => (model === undefined ? [] : workspace.bench.items(model).map(({ place }) => place)),
    [workspace, model],
  );
  const lit = useMemo(
    () =>
      [...selected, hovered ?? -1].flatMap((item) =>
        places[item]?.file === file?.name ? (places[item]?.line ?? []) : [],
      ),
    [places, selected, hovered, file?.name],
  );

  useEffect(
    () =>
      workspace.store.subscribe((now, before) => {
        const place = now.selected === before.selected ? undefined : places[now.selected.at(-1) ?? -1];
        if (place) workspace.set({ reveal: place });
      }),
    [workspace, places],
  );

  function selectLine(line: number): void {
    const item = places.findIndex((place) => place?.file === file?.name && place?.line === line);
    if (item >= 0) workspace.select(item);
  }

  function remove(name: string): void {
    workspace.checkpoint();
    workspace.setFiles(files.filter((other) => other.name !== name));
  }

  const tools = (
    <div className="toolbar file-tools">
      <NewFile />
      <NewDesign />
      {file && workspace.bench.checking && (
        <FilePicker
          label="Mark answers…"
          inputLabel="Answers to mark"
          Icon={ListChecks}
          onPick={(picked) => openFiles(picked, true)}
        />
      )}
    </div>
  );
  if (!file)
    return (
      <>
        <p className="help padded">No file is open. Drop files anywhere on the page, or write a new one.</p>
        {tools}
      </>
    );
  return (
    <>
      <ul className="file-list">
        {files.map(({ name }) => (
          <li key={name} className={name === file.name ? 'current' : ''}>
            <button
              type="button"
              title={name}
              aria-pressed={name === file.name}
              onClick={() => workspace.set({ reveal: { file: name } })}
            >
              {baseName(name)}
            </button>
            <IconButton label={`Remove ${name}`} Icon={X} onClick={() => remove(name)} />
          </li>
        ))}
      </ul>
      <Suspense fallback={<div className="editor" />}>
        <Editor
          key={file.name}
          file={file}
          family={benchEntry(workspace.bench.spec.command)?.reads[0]}
          diagnostics={diagnostics}
          lit={lit}
          reveal={reveal}
          onChange={(text) => workspace.putFile({ name: file.name, text })}
          onCaret={selectLine}
        />
      </Suspense>
      <DiagnosticList diagnostics={diagnostics} />
      {tools}
    </>
  );
}
