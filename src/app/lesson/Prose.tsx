import { X } from 'lucide-react';
import { useState } from 'react';
import { termFor, type Inset } from '../../formats/lesson/prose';
import { formatNumber, formatPercent } from '../../formats/numbers';
import { IconButton } from '../../views/IconButton';
import { Markdown } from '../../views/prose/Markdown';
import { useFormula, usePlayer } from './context';

/** A text of the lesson. The term that was last pressed is defined under it. */
export function Prose({ text }: { text: string }) {
  const { terms } = usePlayer().player.loaded;
  const [open, setOpen] = useState<string>();
  const inset = (found: Inset) => {
    if (found.type === 'figure') return <Figure {...found} />;
    const term = termFor(found, terms);
    return (
      <button
        type="button"
        className="term"
        aria-expanded={open === term}
        onClick={() => setOpen(open === term ? undefined : term)}
      >
        {found.text}
      </button>
    );
  };
  return (
    <div className="prose">
      <Markdown text={text} inset={inset} />
      {open !== undefined && (
        <aside
          key={open}
          className="definition"
          aria-label="Definition"
          ref={(box) => box?.scrollIntoView({ block: 'nearest' })}
        >
          <div>
            <b>{open}.</b> <Markdown text={terms[open]} inline inset={inset} />
          </div>
          <IconButton label="Close the definition" Icon={X} onClick={() => setOpen(undefined)} />
        </aside>
      )}
    </div>
  );
}

/** A text within a button, which cannot hold another. */
export function Phrase({ text }: { text: string }) {
  return (
    <Markdown
      text={text}
      inline
      inset={(found) => (found.type === 'term' ? found.text : <Figure {...found} />)}
    />
  );
}

function Figure({ text, detail }: Inset) {
  const { value, fault } = useFormula(text);
  if (fault) return <span className="error">{fault}</span>;
  if (value === undefined)
    return (
      <span className="pending" title="Known when the run ends">
        …
      </span>
    );
  return <b className="live">{detail === '%' ? formatPercent(value, 1) : formatNumber(value)}</b>;
}
