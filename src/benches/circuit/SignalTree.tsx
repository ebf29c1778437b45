import { useMemo, useState, type ReactNode } from 'react';
import { usePicking } from '../../app/workspace/context';
import { traceColour } from '../../drawing/waves/layers';
import { indices } from '../../engine/numeric';
import { formatNumber } from '../../formats/numbers';
import { tracesFor } from '../../jobs/circuit/scope-view';
import type { CircuitModel } from '../../jobs/circuit/types';
import { css } from '../../views/theme';
import { withoutTraces, withTraces } from './panes';
import { groupSignals, matcher, type SignalGroup } from './signal-groups';
import { useScopeView } from './use-scope';

const LISTED = 150;

export function SignalTree({ model }: { model: CircuitModel }) {
  const { panes, setPanes, analysis } = useScopeView(model);
  const { hovered, selected, onHover, onPick } = usePicking();
  const [query, setQuery] = useState('');
  const names = useMemo(() => model.signals.map(({ name }) => name), [model]);
  const top = useMemo(() => groupSignals(names), [names]);
  const found = useMemo(() => {
    const matches = matcher(query);
    return query.trim() ? indices(names.length).filter((signal) => matches(names[signal])) : undefined;
  }, [names, query]);

  function row(signal: number): ReactNode {
    const traces = tracesFor(names[signal], analysis.type);
    const shown = panes.flat().find((trace) => traces.includes(trace));
    return (
      <label
        key={signal}
        className={`tick ${selected.includes(signal) ? 'selected' : hovered === signal ? 'hovered' : ''}`}
        onPointerEnter={() => onHover(signal)}
        onPointerLeave={() => onHover(undefined)}
      >
        <input
          type="checkbox"
          checked={shown !== undefined}
          style={{ accentColor: shown && css(traceColour(panes, shown)) }}
          onChange={() => {
            onPick(signal, false);
            setPanes(
              shown ? withoutTraces(panes, traces) : withTraces(panes, traces, analysis.type !== 'tran'),
            );
          }}
        />
        {names[signal]}
      </label>
    );
  }

  return (
    <>
      <div className="row padded">
        <input
          type="text"
          className="search"
          aria-label="Search signals"
          placeholder="Search, as x1*out"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <div className="signal-tree scrolls">
        <Members group={found ? { name: '', signals: found, groups: new Map() } : top} row={row} />
        {found?.length === 0 && (
          <p className="help">
            No recorded signal matches. Record and Probes, under Options, choose what is recorded.
          </p>
        )}
      </div>
    </>
  );
}

interface GroupProps {
  group: SignalGroup;
  row: (signal: number) => ReactNode;
}

function Members({ group: { signals, groups }, row }: GroupProps) {
  const hidden = Math.max(0, signals.length - LISTED) + Math.max(0, groups.size - LISTED);
  return (
    <>
      {signals.slice(0, LISTED).map(row)}
      {[...groups.values()].slice(0, LISTED).map((child) => (
        <Branch key={child.name} group={child} row={row} />
      ))}
      {hidden > 0 && <p className="help">And {formatNumber(hidden)} more: search for them.</p>}
    </>
  );
}

function Branch({ group, row }: GroupProps) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{group.name}</summary>
      {open && <Members group={group} row={row} />}
    </details>
  );
}
