import type { LucideIcon } from 'lucide-react';
import { useRef } from 'react';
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
      <input
        ref={input}
        type="file"
        multiple
        hidden
        aria-label={inputLabel}
        onChange={({ target }) => {
          onPick([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
