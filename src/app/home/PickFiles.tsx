import { useRef } from 'react';
import { FileInput } from '../../views/FilePicker';
import { openFiles } from '../open-files';

export function PickFiles({ inputLabel, children }: { inputLabel: string; children: string }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <FileInput ref={input} label={inputLabel} onPick={openFiles} />
    </>
  );
}
