interface Props<Value extends string> {
  label: string;
  value: Value;
  choices: Record<Value, string>;
  onChange(value: Value): void;
  className?: string;
}

/** A row of buttons of which one is pressed. */
export function Segmented<Value extends string>(props: Props<Value>) {
  const { label, value, choices, className = 'segmented' } = props;
  return (
    <fieldset className={className} aria-label={label}>
      {(Object.keys(choices) as Value[]).map((choice) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === value}
          onClick={() => props.onChange(choice)}
        >
          {choices[choice]}
        </button>
      ))}
    </fieldset>
  );
}
