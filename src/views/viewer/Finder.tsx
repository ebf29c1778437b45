/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events, jsx-a11y/no-autofocus, jsx-a11y/interactive-supports-focus -- A combobox: the focus and the keys stay in its input. */
import { useId, useMemo, useState, type KeyboardEvent } from 'react';
import { nameSearch } from '../../drawing/name-search';
import type { Named } from '../../drawing/survey';
import { countOf } from '../../formats/numbers';
import { Tail } from '../Tail';

interface Props<Design> {
  design: Design;
  namesOf: (design: Design) => Named[];
  onFound: (named: Named) => void;
  onLeave: () => void;
}

const LISTED = 7;

/** Lists the names that match what is typed. Arrows choose one, and Enter goes to it. */
export function Finder<Design>({ design, namesOf, onFound, onLeave }: Props<Design>) {
  const id = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const names = useMemo(() => namesOf(design), [namesOf, design]);
  const search = useMemo(() => nameSearch(names.map(({ name }) => name)), [names]);
  const matches = useMemo(() => search(query), [search, query]);
  const first = Math.max(0, active - LISTED + 1);

  function leave(from: Element): void {
    from.closest('.pane')?.querySelector('canvas')?.focus();
    onLeave();
  }
  function choose(match: number, from: Element): void {
    onFound(names[matches[match]]);
    leave(from);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: LISTED, PageUp: -LISTED }[event.key];
    if (step) setActive(Math.max(0, Math.min(matches.length - 1, active + step)));
    else if (event.key === 'Enter' && active < matches.length) choose(active, event.currentTarget);
    else if (event.key === 'Escape') leave(event.currentTarget);
    else return;
    event.preventDefault();
  }

  return (
    <div className="finder">
      <input
        type="text"
        role="combobox"
        aria-label="Name to find"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={active < matches.length ? id + active : undefined}
        placeholder="Part of a name, or a pattern with * and ?"
        spellCheck={false}
        autoComplete="off"
        autoFocus
        value={query}
        onChange={({ target }) => (setQuery(target.value), setActive(0))}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Matches" hidden={matches.length === 0}>
        {matches.slice(first, first + LISTED).map((index, row) => (
          <div
            key={index}
            id={id + (first + row)}
            role="option"
            aria-selected={first + row === active}
            onClick={({ currentTarget }) => choose(first + row, currentTarget)}
          >
            <Tail text={names[index].name} />
            <span className="help">{names[index].kind}</span>
          </div>
        ))}
      </div>
      <output className="help">{countOf(matches.length, 'match', 'matches')}</output>
    </div>
  );
}
