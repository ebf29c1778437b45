import { StepBack, StepForward } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { usePicking } from '../../app/workspace/context';
import { replayScan } from '../../engine/pipeline/replay';
import { IconButton } from '../../views/IconButton';
import type { Shown } from './use-shown';

const MAX_ROWS = 600;

/** Lets a long name wrap after its punctuation. */
const breakable = (name: string) => name.replace(/[>_./]/g, '$&\u200b');

/** The heuristic's design edge by edge, as in the paper's Table 1. The step is the selected edge. */
export function ScanSteps({ shown: { graph, methods } }: { shown: Shown }) {
  const { selected, onPick } = usePicking();
  const design = methods.find(({ method }) => method === 'heuristic')?.offsets;
  const rows = useMemo(() => (design ? replayScan(graph, design) : []), [graph, design]);
  const order = [...new Set(rows.map(({ edge }) => edge))];
  const current = selected.at(-1);
  const step = order.indexOf(current ?? -1);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (current !== undefined)
      scroller.current?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  if (rows.length > MAX_ROWS) return <p className="help padded">This view is for up to {MAX_ROWS} steps.</p>;

  const periods = (delay: number) => String(Number((delay / graph.period).toFixed(2)) + 0);
  return (
    <>
      <div className="toolbar scan-tools">
        <IconButton
          label="Previous edge"
          Icon={StepBack}
          disabled={step <= 0}
          onClick={() => onPick(order[step - 1], false)}
        />
        <IconButton
          label="Next edge"
          Icon={StepForward}
          disabled={step === order.length - 1}
          onClick={() => onPick(order[step + 1], false)}
        />
        <span className="help">
          {step < 0 ? `${order.length} edges` : `Edge ${step + 1} of ${order.length}`}. Times are in periods.
        </span>
      </div>
      <div className="scan-steps" ref={scroller}>
        <table aria-label="Scan steps">
          <thead>
            <tr>
              <th>Edge</th>
              <th>Path</th>
              <th title="Delay since the last flip-flop, at the edge’s start">Arrives</th>
              <th title="From the edge’s start">Flip-flops</th>
              <th title="Extra slack: what these flip-flops leave unused">Waste</th>
              <th title="Ideal slack: what the path can still waste without a further cycle">Slack</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ edge, path, arrival, extraSlack, idealSlack, extraCycles }, row) => (
              <tr
                key={row}
                className={
                  edge === current ? 'selected' : step >= 0 && order.indexOf(edge) > step ? 'ahead' : ''
                }
                onClick={() => onPick(edge, false)}
              >
                <td>{breakable(graph.edges[edge].name)}</td>
                <td>{graph.paths[path].name}</td>
                <td>{periods(arrival)}</td>
                <td>{design?.[edge].map(periods).join(', ')}</td>
                <td>
                  {design?.[edge].length ? periods(extraSlack) : ''}
                  {extraCycles > 0 && <b> +{extraCycles} cycle</b>}
                </td>
                <td>{periods(idealSlack)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
