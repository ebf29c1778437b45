import { lazy, Suspense } from 'react';
import { MAX_CHAINS } from '../../jobs/anneal/options';
import { withDefaults, type Field } from '../../jobs/options';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { CORES } from '../workspace/pool';
import { FieldInput } from './FieldInput';

const RaceSetup = lazy(() => import('./RaceSetup'));
const SeedsSetup = lazy(() => import('./SeedsSetup'));

/** The form that a bench's options schema describes. */
export function OptionsPane() {
  const workspace = useWorkspace();
  const { options, mode, hide, rivals } = useWorkspaceState((state) => state.work);
  const diagnostics = useWorkspaceState((state) => state.diagnostics);
  const values = withDefaults(workspace.fields, options);
  const overridden = (name: string) => mode === 'race' && rivals.every((rival) => name in rival);
  const fields = workspace.fields.filter(
    (field) =>
      !hide.includes(field.name) &&
      !overridden(field.name) &&
      (mode === 'run' || field.name !== 'workers') &&
      (field.applies?.(values) !== false || options[field.name] !== undefined),
  );
  const errorOf = ({ name }: Field) =>
    diagnostics.find(({ option, severity }) => option === name && severity === 'error')?.message;
  const inputs = (members: Field[]) =>
    members.map((field) => (
      <FieldInput
        key={field.name}
        field={field}
        values={values}
        error={errorOf(field)}
        onChange={(value) =>
          workspace.setOptions({ [field.name]: value === field.fallback ? undefined : value })
        }
      />
    ));

  return (
    <form className="options scrolls" onSubmit={(event) => event.preventDefault()}>
      <Suspense>
        {mode === 'race' && <RaceSetup />}
        {mode === 'seeds' && <SeedsSetup />}
      </Suspense>
      {inputs(fields.filter(({ group }) => !group))}
      {[...new Set(fields.flatMap(({ group }) => group ?? []))].map((group) => {
        const members = fields.filter((field) => field.group === group);
        const changed = members.filter(({ name }) => options[name] !== undefined).length;
        return (
          <details key={group}>
            <summary>
              {group}
              {changed > 0 && <span className="help">{changed} set</span>}
            </summary>
            {inputs(members)}
            {CORES > 1 && members.some(({ name }) => name === 'workers') && (
              <button
                type="button"
                onClick={() => workspace.setOptions({ workers: Math.min(CORES, MAX_CHAINS) })}
              >
                Use all {CORES} cores
              </button>
            )}
          </details>
        );
      })}
    </form>
  );
}
