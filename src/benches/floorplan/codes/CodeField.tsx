import { useId, useState } from 'react';
import { useWorkspace } from '../../../app/workspace/context';
import type { Design, Rules } from '../../../engine/floorplan/design';
import type { RepresentationName } from '../../../engine/floorplan/packing/representation';
import { clamp, sum } from '../../../engine/numeric';
import type { Diagnostic } from '../../../formats/diagnostic';
import { readCode, writeCode } from '../../../formats/floorplan/codes/codes';
import { holdStill, repack } from './repack';

interface Props {
  /** The code of the plan on screen. */
  text: string;
  representation: RepresentationName;
  design: Design;
  rules: Rules;
}

interface Draft {
  typed: string;
  error: Diagnostic | undefined;
  /** The code that the typing began on, and each that it has packed. Any other on screen ends the draft. */
  codes: string[];
}

const LETTERS_PER_ROW = 40;
const MOST_ROWS = 3;
/** Letters shown on each side of a fault. */
const CONTEXT = 14;

/** Whatever is typed is packed as soon as it is a whole code. Until then it is explained, and the plan stays. */
export function CodeField({ text, representation, design, rules }: Props) {
  const workspace = useWorkspace();
  const errorId = useId();
  const [draft, setDraft] = useState<Draft>();
  if (draft && !draft.codes.includes(text)) setDraft(undefined);

  function onType(typed: string): void {
    const { code, error } = readCode(typed, representation, design, rules);
    const codes = draft?.codes ?? [text];
    const written = code && writeCode(code, design);
    const isNew = written !== undefined && written !== codes.at(-1);
    setDraft({ typed, error, codes: isNew ? [...codes, written] : codes });
    if (isNew) repack(workspace, representation, written);
  }
  // By the names alone, so that the field keeps its height while a search runs.
  const letters = sum(design.blocks.map(({ name }) => 2 * name.length + 3));
  return (
    <div className="code-field">
      <textarea
        aria-label="Code as text"
        aria-invalid={draft?.error !== undefined}
        aria-describedby={errorId}
        rows={clamp(Math.ceil(letters / LETTERS_PER_ROW), 1, MOST_ROWS)}
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        value={draft?.typed ?? text}
        onFocus={() => holdStill(workspace)}
        onChange={({ target }) => onType(target.value)}
        onBlur={() => draft?.error ?? setDraft(undefined)}
        onKeyDown={(event) => {
          if (event.key === 'Escape') setDraft(undefined);
          if (event.key === 'Enter' && !event.shiftKey) event.preventDefault();
        }}
      />
      <output id={errorId} className="code-error">
        {draft?.error && <Fault typed={draft.typed} error={draft.error} />}
      </output>
    </div>
  );
}

function Fault({ typed, error }: { typed: string; error: Diagnostic }) {
  const { line = 1, column = 1, length = 0, message, fix } = error;
  const row = typed.split('\n')[line - 1];
  const [from, to] = [column - 1, column - 1 + length];
  return (
    <>
      <code>
        {from > CONTEXT && '…'}
        {row.slice(Math.max(0, from - CONTEXT), from)}
        <mark>{row.slice(from, to) || ' '}</mark>
        {row.slice(to, to + CONTEXT)}
        {row.length > to + CONTEXT && '…'}
      </code>
      {message} {fix}
    </>
  );
}
