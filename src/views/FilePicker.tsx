import type { LucideIcon } from 'lucide-react';
import { useRef, type Ref } from 'react';
import { IconButton } from './IconButton';

interface Props {
  label: string;
  inputLabel: string;
  Icon: LucideIcon;
  onPick(this: void, files: File[]): void;
}

export function FilePicker({ label, inputLabel, Icon, onPick }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <IconButton label={label} Icon={Icon} worded onClick={() => input.current?.click()} />
      <FileInput ref={input} label={inputLabel} onPick={onPick} />
    </>
  );
}

/** Unseen: a button clicks it. */
export function FileInput({
  ref,
  label,
  onPick,
}: Pick<Props, 'label' | 'onPick'> & { ref: Ref<HTMLInputElement> }) {
  return (
    <input
      ref={ref}
      type="file"
      multiple
      hidden
      aria-label={label}
      onChange={({ target }) => {
        onPick([...(target.files ?? [])]);
        target.value = '';
      }}
    />
  );
}
