import { useState, type InputHTMLAttributes } from 'react';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> {
  value: string;
  onCommit: (text: string) => void;
  /** Commits at every key, not only on Enter or on leaving. */
  eager?: boolean;
}

/** A text box that keeps what is typed, such as "0.", as long as it has the focus. */
export function DraftInput({ value, onCommit, eager = false, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  const finish = () => {
    if (!eager && draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
  };
  return (
    <input
      type="text"
      spellCheck={false}
      autoComplete="off"
      {...rest}
      value={draft ?? value}
      onChange={({ target }) => {
        setDraft(target.value);
        if (eager) onCommit(target.value);
      }}
      onBlur={finish}
      onKeyDown={({ key }) => {
        if (key === 'Enter') finish();
        if (key === 'Escape') setDraft(undefined);
      }}
    />
  );
}
