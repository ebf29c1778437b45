import { lazy, Suspense, useId, type ReactNode } from 'react';
import type { Colour } from '../../drawing/palette';
import type { Field, OptionValue, OptionValues } from '../../jobs/options';
import { DraftInput } from '../../views/DraftInput';

const FormulaPreview = lazy(() => import('./FormulaPreview'));

interface Props {
  field: Field;
  /** Every option's value or default. */
  values: OptionValues;
  onChange: (value: OptionValue | undefined) => void;
  error?: string;
  /** Takes the place of the help. */
  action?: ReactNode;
  /** Of the run that this field belongs to, in the plots. */
  colour?: Colour;
}

export function FieldInput({ field, values, onChange, error, action, colour = 'series0' }: Props) {
  const id = useId();
  const { name, label, help, unit } = field;
  const isFormula = name === 'formula';
  return (
    <div className={`field ${isFormula ? 'wide' : ''}`}>
      <label htmlFor={id} title={help}>
        {label}
      </label>
      <div className="control">
        <Control
          id={id}
          field={field}
          value={values[name]}
          invalid={error !== undefined}
          onChange={onChange}
        />
        {unit && <span className="unit">{unit}</span>}
        {action}
      </div>
      {field.slider && (
        <input
          type="range"
          aria-label={`${label} slider`}
          min={field.slider[0]}
          max={field.slider[1]}
          step={field.slider[2]}
          value={Number(values[name]) || 0}
          onChange={({ target }) => onChange(target.valueAsNumber)}
        />
      )}
      {(error !== undefined || !action) && <p className={error ? 'help error' : 'help'}>{error ?? help}</p>}
      {isFormula && (
        <Suspense>
          <FormulaPreview values={values} colour={colour} />
        </Suspense>
      )}
    </div>
  );
}

interface ControlProps extends Pick<Props, 'field' | 'onChange'> {
  id: string;
  value: OptionValue | undefined;
  invalid: boolean;
}

function Control({ id, field, value, invalid, onChange }: ControlProps) {
  const { kind, choices = {}, placeholder, unit } = field;
  if (kind === 'switch') {
    return (
      <input
        id={id}
        type="checkbox"
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  }
  if (kind === 'choice') {
    return (
      <select id={id} value={String(value)} onChange={({ target }) => onChange(target.value)}>
        {Object.entries(choices).map(([choice, label]) => (
          <option key={choice} value={choice}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  const percent = unit === '%';
  const shown = percent && typeof value === 'number' ? Number((100 * value).toPrecision(12)) : value;
  function commit(text: string): void {
    // 7.3 / 100 is not the 0.073 that the command line reads, but 7.3e-2 is.
    const number =
      percent && !/e/i.test(text) ? Number(`${text.trim()}e-2`) : Number(text) / (percent ? 100 : 1);
    onChange(text.trim() === '' ? undefined : kind === 'number' && Number.isFinite(number) ? number : text);
  }
  return (
    <DraftInput
      id={id}
      eager
      inputMode={kind === 'number' ? 'decimal' : 'text'}
      aria-invalid={invalid}
      placeholder={placeholder}
      value={String(shown ?? '')}
      onCommit={commit}
    />
  );
}
