import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { usePicking } from '../../app/workspace/context';
import { traceColour } from '../../drawing/waves/layers';
import type { Scope } from '../../drawing/waves/scope';
import { curvesOf } from '../../drawing/waves/traces';
import { formatNumber } from '../../formats/numbers';
import type { CircuitModel } from '../../jobs/circuit/types';
import { IconButton } from '../../views/IconButton';
import { css } from '../../views/theme';
import { moveTrace, withoutTraces } from './panes';
import { useScopeView } from './use-scope';

/** One pane's traces, with the buttons that move and remove them. */
export function Legend({ model, scope, pane }: { model: CircuitModel; scope: Scope; pane: number }) {
  const { panes, setPanes } = useScopeView(model);
  const { onHover } = usePicking();
  const { layout, waves } = scope;
  const signalOf = (trace: string) => model.signals.findIndex(({ name }) => trace.includes(name));
  const outer = waves?.outer;
  return (
    <div className="trace-legend" style={{ top: pane * layout.paneHeight, left: layout.left }}>
      {scope.panes[pane].map((trace) => (
        <span
          key={trace}
          className="legend"
          style={{ '--colour': css(traceColour(panes, trace)) } as object}
          onMouseEnter={() => onHover(signalOf(trace) < 0 ? undefined : signalOf(trace))}
          onMouseLeave={() => onHover(undefined)}
        >
          {trace}
          {waves && curvesOf(trace, waves).length === 0 && waves.sweep.length > 0 && <i> (not recorded)</i>}
          <IconButton
            label={`Move ${trace} up`}
            Icon={ChevronUp}
            onClick={() => setPanes(moveTrace(panes, trace, -1))}
          />
          <IconButton
            label={`Move ${trace} down`}
            Icon={ChevronDown}
            onClick={() => setPanes(moveTrace(panes, trace, 1))}
          />
          <IconButton
            label={`Remove ${trace}`}
            Icon={X}
            onClick={() => setPanes(withoutTraces(panes, [trace]))}
          />
        </span>
      ))}
      {pane === 0 && outer && (
        <span className="help">
          a curve for each {outer.name} from {formatNumber(outer.values[0])} to{' '}
          {formatNumber(outer.values[outer.values.length - 1])}
        </span>
      )}
    </div>
  );
}
