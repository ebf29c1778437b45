import { Trash2 } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { clamp } from '../engine/numeric';
import { DraftInput } from './DraftInput';
import type { Picking } from './drawing/DrawingView';
import { IconButton } from './IconButton';
import { useSize } from './use-size';

export interface Column<Row> {
  title: string;
  /** Of its values, shown under the title. */
  unit?: string;
  /** Share of the table's width. */
  weight?: number;
  /** A boolean shows as a tick box, and nothing as an empty cell. */
  value(row: Row): string | boolean | undefined;
  /** Tick boxes pass "true" or "false". */
  edit?(index: number, text: string): void;
}

interface Props<Row> {
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  /** A row's item is its index. */
  picking?: Picking;
  onRemove?: (index: number) => void;
}

const ROW_HEIGHT = 26;
const SPARE_ROWS = 6;

/** An editable table that draws only the rows in view. */
export function DataTable<Row>({ label, rows, columns, picking, onRemove }: Props<Row>) {
  const [scroller, { height }] = useSize<HTMLDivElement>();
  const [scrolled, setScrolled] = useState(0);
  const first = Math.max(0, Math.floor(scrolled / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.min(rows.length, Math.ceil((scrolled + height) / ROW_HEIGHT) + SPARE_ROWS);
  const total = columns.reduce((sum, { weight = 1 }) => sum + weight, onRemove ? 0.5 : 0);

  const chosen = picking?.selected.at(-1);
  useEffect(() => {
    const element = scroller.current;
    if (chosen === undefined || !element) return;
    const above = chosen * ROW_HEIGHT - element.scrollTop;
    if (above < 0 || above > element.clientHeight - 2 * ROW_HEIGHT)
      element.scrollBy(0, above - element.clientHeight / 2);
  }, [chosen, scroller]);

  function pickByArrow(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!picking || !step || event.target !== event.currentTarget || rows.length === 0) return;
    event.preventDefault();
    picking.onPick(clamp((chosen ?? -1) + step, 0, rows.length - 1), false);
  }

  return (
    <div
      className="data-table"
      ref={scroller}
      onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
    >
      <table
        role="grid"
        tabIndex={0}
        onKeyDown={pickByArrow}
        aria-label={label}
        aria-rowcount={rows.length + 1}
        style={{ marginBottom: (rows.length - end) * ROW_HEIGHT }}
      >
        <thead>
          <tr>
            {columns.map(({ title, unit, weight = 1 }) => (
              <th key={title} title={title} style={{ width: `${(100 * weight) / total}%` }}>
                {title}
                {unit && <small>{unit}</small>}
              </th>
            ))}
            {onRemove && <th aria-label="Remove" />}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />
          {rows.slice(first, end).map((row, offset) => {
            const index = first + offset;
            const state = picking?.selected.includes(index)
              ? 'selected'
              : picking?.hovered === index
                ? 'hovered'
                : '';
            return (
              <tr
                key={index}
                className={state}
                aria-selected={picking && state === 'selected'}
                style={{ height: ROW_HEIGHT }}
                onFocus={() => picking?.onPick(index, false)}
                onClick={() => picking?.onPick(index, false)}
                onMouseEnter={() => picking?.onHover(index)}
                onMouseLeave={() => picking?.onHover(undefined)}
              >
                {columns.map((column) => (
                  <td key={column.title}>
                    <Cell column={column} row={row} index={index} />
                  </td>
                ))}
                {onRemove && (
                  <td>
                    <IconButton
                      label={`Remove row ${index + 1}`}
                      Icon={Trash2}
                      onClick={() => onRemove(index)}
                    />
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function Cell<Row>({ column, row, index }: { column: Column<Row>; row: Row; index: number }) {
  const value = column.value(row);
  const label = `${column.title} of row ${index + 1}`;
  const commit = (text: string) => column.edit?.(index, text);
  if (value === undefined) return null;
  if (typeof value === 'boolean') {
    return (
      <input type="checkbox" aria-label={label} checked={value} onChange={() => commit(String(!value))} />
    );
  }
  return column.edit ? (
    <DraftInput aria-label={label} value={value} onCommit={commit} />
  ) : (
    <span title={value}>{value}</span>
  );
}
