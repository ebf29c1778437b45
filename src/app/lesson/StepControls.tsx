import { lazy, Suspense, useEffect } from 'react';
import { withDefaults, type Field } from '../../jobs/options';
import { FieldInput } from '../controls/FieldInput';
import { MoveCard } from '../controls/MoveCard';
import { OptionsPane } from '../controls/OptionsPane';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { isStale } from '../workspace/state';

const RaceSetup = lazy(() => import('../controls/RaceSetup'));
const FilesPane = lazy(() => import('../frame/FilesPane'));

const TYPING_PAUSE_MS = 600;

/** The few inputs that a step hands to the student. A change runs by itself. */
export function StepControls({ names }: { names: string[] }) {
  const workspace = useWorkspace();
  const { work, model } = useWorkspaceState((state) => ({ work: state.work, model: state.model }));
  const { files, options, rivals } = work;
  useEffect(() => {
    const timer = setTimeout(() => isStale(workspace.state) && workspace.runner.run(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [workspace, files, options, rivals]);

  function control(name: string) {
    const field = workspace.fields.find((candidate) => candidate.name === name);
    if (field) return <Option field={field} />;
    if (name === 'This move') return <Move />;
    if (name === 'Rivals') return <RaceSetup />;
    if (name === 'Options') return <OptionsPane />;
    const Table = workspace.bench.tables.find(({ title }) => title === name)?.Table;
    return (
      <div className="sheet">{Table ? model !== undefined && <Table model={model} /> : <FilesPane />}</div>
    );
  }
  return (
    <div className="step-controls">
      {names.map((name) => (
        <Suspense key={name}>{control(name)}</Suspense>
      ))}
    </div>
  );
}

function Move() {
  const { frame, model } = useMoment() ?? {};
  return frame?.move ? <MoveCard move={frame.move} model={model} /> : null;
}

function Option({ field }: { field: Field }) {
  const workspace = useWorkspace();
  const { options, diagnostics } = useWorkspaceState(({ work, diagnostics }) => ({
    options: work.options,
    diagnostics,
  }));
  return (
    <FieldInput
      field={field}
      values={withDefaults(workspace.fields, options)}
      error={
        diagnostics.find(({ option, severity }) => option === field.name && severity === 'error')?.message
      }
      onChange={(value) => workspace.setOptions({ [field.name]: value })}
    />
  );
}
