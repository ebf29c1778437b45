import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import type { Moment } from '../../app/bench';
import { CURSOR_NAMES, formatReading } from '../../drawing/waves/scope';
import { curvesOf, unitOf } from '../../drawing/waves/traces';
import { sweepUnit } from '../../engine/circuit/units';
import type { CircuitTypes } from '../../jobs/circuit/types';
import { Figures } from '../../views/Figures';
import { IconButton } from '../../views/IconButton';
import { useScopeView, useChosenWaves } from './use-scope';

/** The two cursors, and every trace's value at them. */
export function CursorReadings(moment: Moment<CircuitTypes>) {
  const { index, analysis, panes, cursors, range, setCursor } = useScopeView(moment.model);
  const waves = useChosenWaves(moment).at(index);
  if (analysis.type === 'op') return null;
  const unit = sweepUnit(analysis.sweepName);
  const placed = cursors.flatMap((position, cursor) =>
    position === undefined ? [] : [{ position, name: CURSOR_NAMES[cursor] }],
  );
  const apart = placed.length === 2 ? placed[1].position - placed[0].position : undefined;

  function toEdge(cursor: number, side: 0 | 1): void {
    const from = cursors[cursor] ?? placed.at(0)?.position ?? range[1 - side];
    const edges = panes
      .flat()
      .flatMap((trace) =>
        curvesOf(trace, waves).flatMap((curve) => curve.nextEdge(from, analysis.limits[side]) ?? []),
      );
    if (edges.length > 0) setCursor(cursor, side === 1 ? Math.min(...edges) : Math.max(...edges));
  }

  return (
    <section aria-label="Cursors">
      <h2>Cursors</h2>
      <div>
        {CURSOR_NAMES.map((name, cursor) => (
          <div key={name} className="cursor-row">
            <b>{name}</b>
            <output aria-label={`Cursor ${name}`} className={cursors[cursor] === undefined ? 'help' : ''}>
              {cursors[cursor] === undefined
                ? ['Click a wave', 'Shift-click'][cursor]
                : formatReading(cursors[cursor], unit, 5)}
            </output>
            <IconButton
              label={`${name} to the edge before`}
              Icon={ChevronLeft}
              onClick={() => toEdge(cursor, 0)}
            />
            <IconButton
              label={`${name} to the next edge`}
              Icon={ChevronRight}
              onClick={() => toEdge(cursor, 1)}
            />
            <IconButton
              label={`Remove cursor ${name}`}
              Icon={X}
              disabled={cursors[cursor] === undefined}
              onClick={() => setCursor(cursor, undefined)}
            />
          </div>
        ))}
      </div>
      {apart !== undefined && (
        <Figures
          figures={[
            { label: 'B − A', value: formatReading(apart, unit, 5) },
            ...(unit === 's'
              ? [{ label: '1 / (B − A)', value: formatReading(1 / Math.abs(apart), 'Hz') }]
              : []),
          ]}
        />
      )}
      {placed.length > 0 && (
        <table className="readings">
          <thead>
            <tr>
              {[...placed.map(({ name }) => name), ...(apart === undefined ? [] : ['B − A'])].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          {panes.flat().map((trace) => (
            <tbody key={trace}>
              <tr>
                <th colSpan={3}>{trace}</th>
              </tr>
              {curvesOf(trace, waves).map((curve, pass) => {
                const values = placed.map(({ position }) => curve.valueAt(position));
                return (
                  <tr key={pass}>
                    {[...values, ...(apart === undefined ? [] : [values[1] - values[0]])].map(
                      (value, column) => (
                        <td key={column}>{formatReading(value, unitOf(trace))}</td>
                      ),
                    )}
                  </tr>
                );
              })}
            </tbody>
          ))}
        </table>
      )}
    </section>
  );
}
