import { Plus, X } from 'lucide-react';
import { seriesColour } from '../../drawing/palette';
import { withDefaults, type OptionValues } from '../../jobs/options';
import { IconButton } from '../../views/IconButton';
import { css } from '../../views/theme';
import { MAX_RIVALS } from '../project/format';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { RACE_SECONDS } from '../workspace/trial';
import { FieldInput } from './FieldInput';

const NEXT_RIVALS = ['classic', 'fast-sa', 'tuned', 'greedy'];

/** Each rival is a schedule, and any other settings in which it differs. */
export default function RaceSetup() {
  const workspace = useWorkspace();
  const { rivals } = useWorkspaceState((state) => state.work);
  const unused = NEXT_RIVALS.find((name) => rivals.every(({ schedule }) => schedule !== name));
  const setRivals = (changed: OptionValues[]) => workspace.change({ rivals: changed });
  return (
    <section aria-label="Rivals" className="setup">
      {rivals.map((rival, index) => (
        <Rival
          key={index}
          index={index}
          rival={rival}
          onChange={(changed) => setRivals(rivals.with(index, changed))}
          onRemove={rivals.length > 2 ? () => setRivals(rivals.toSpliced(index, 1)) : undefined}
        />
      ))}
      {rivals.length < MAX_RIVALS && (
        <IconButton
          label="Add a rival"
          Icon={Plus}
          worded
          onClick={() => setRivals([...rivals, { schedule: unused }])}
        />
      )}
      <p className="help">
        All share the options below. Each gets {RACE_SECONDS} s, unless you set a budget under Effort.
      </p>
    </section>
  );
}

interface RivalProps {
  index: number;
  rival: OptionValues;
  onChange: (rival: OptionValues) => void;
  onRemove?: () => void;
}

function Rival({ index, rival, onChange, onRemove }: RivalProps) {
  const { fields } = useWorkspace();
  const options = useWorkspaceState((state) => state.work.options);
  const values = withDefaults(fields, { ...options, ...rival });
  const always = ['schedule', ...(values.schedule === 'formula' ? ['formula'] : [])];
  const shown = [...new Set([...always, ...Object.keys(rival)])].flatMap((name) =>
    fields.filter((field) => field.name === name),
  );
  const addable = fields.filter(
    (field) => !shown.includes(field) && field.name !== 'workers' && field.applies?.(values) !== false,
  );
  const without = (name: string) =>
    Object.fromEntries(Object.entries(rival).filter(([other]) => other !== name));
  const removal = (name: string, label: string) =>
    name === 'schedule' ? (
      <IconButton label={`Remove rival ${index + 1}`} Icon={X} disabled={!onRemove} onClick={onRemove} />
    ) : (
      <IconButton label={`Share ${label} again`} Icon={X} onClick={() => onChange(without(name))} />
    );
  return (
    <fieldset
      className="rival"
      aria-label={`Rival ${index + 1}`}
      style={{ borderLeftColor: css(seriesColour(index)) }}
    >
      {shown.map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          values={values}
          colour={seriesColour(index)}
          action={field.name === 'formula' ? undefined : removal(field.name, field.label)}
          onChange={(value) =>
            onChange({ ...(field.name === 'schedule' ? without('formula') : rival), [field.name]: value })
          }
        />
      ))}
      <select
        className="quiet"
        aria-label="Vary another setting"
        value=""
        onChange={({ target }) => onChange({ ...rival, [target.value]: values[target.value] })}
      >
        <option value="" disabled>
          Vary another setting
        </option>
        {addable.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </fieldset>
  );
}
