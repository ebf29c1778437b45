import { useMemo, useState } from 'react';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { Need } from '../../drawing/timing/captions';
import { drawSchematic, stretchFor } from '../../drawing/timing/schematic';
import { drawWholePath } from '../../drawing/timing/whole-path';
import type { Size } from '../../engine/geometry';
import { clamp } from '../../engine/numeric';
import type { Netlist } from '../../engine/timing/netlist';
import type { ReportedPath } from '../../jobs/timing/result';
import { DrawingView } from '../../views/drawing/DrawingView';
import { useSize } from '../../views/use-size';
import { ColourKey } from '../../views/viewer/ColourKey';
import { Sheet } from './Sheet';

const MARGIN = 8;
/** For the zoom buttons beside the drawing, and the key below it. */
const RESERVED = { width: 34, height: 24 };

/** A long path is shown whole, or a stretch at a time: the one with the selected net, a conflict, or the end. */
export default function Schematic({ netlist, path }: { netlist: Netlist; path: ReportedPath }) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const [area, size] = useSize<HTMLDivElement>();
  const [moved, setMoved] = useState<number>();
  const { hops, conflict = [] } = path;
  const nets = hops.map(({ net }) => net);
  const room = {
    width: size.width - 2 * MARGIN - RESERVED.width,
    height: size.height - 2 * MARGIN - RESERVED.height,
  };
  const stretch = stretchFor(netlist, nets, conflict, room.width);
  const last = Math.max(0, hops.length - 1 - stretch);
  const whole = useWorkspaceState(({ work }) => work.view.whole === true) && last > 0;
  const around = (hop: number) => (hop < 0 ? undefined : clamp(hop - Math.max(1, stretch - 1), 0, last));
  const picked = nets.indexOf(picking.selected.at(-1) ?? -1);
  const usual = around(hops.findLastIndex(({ gate }) => conflict.some((side) => side.gate === gate))) ?? last;
  const wanted = Math.min(last, moved ?? usual);
  const first = picked >= wanted && picked <= wanted + stretch ? wanted : (around(picked) ?? wanted);
  const label = `Schematic of the path from ${path.start} to ${path.end}`;

  return (
    <>
      <div className="pane" ref={area}>
        {whole && (
          <Sheet label={label} draw={(width) => ({ rows: drawWholePath(netlist, hops, conflict, width) })} />
        )}
        {!whole && room.width > 0 && (
          <Stretch
            {...{ label, netlist, room }}
            nets={nets.slice(first, first + stretch + 1)}
            needs={conflict}
          />
        )}
      </div>
      {last > 0 && (
        <div className="stretch">
          <span>
            Gates {whole ? 1 : first + 1} to {whole ? hops.length - 1 : first + stretch} of {hops.length - 1}
          </span>
          <input
            type="range"
            aria-label="Stretch of the path"
            max={last}
            value={first}
            disabled={whole}
            onChange={({ target }) => {
              picking.onPick(undefined, false);
              setMoved(target.valueAsNumber);
            }}
          />
          <label>
            <input type="checkbox" checked={whole} onChange={() => workspace.setView({ whole: !whole })} />{' '}
            All
          </label>
        </div>
      )}
    </>
  );
}

function Stretch(props: { label: string; netlist: Netlist; nets: number[]; needs: Need[]; room: Size }) {
  const { label, netlist, nets, needs, room } = props;
  const picking = usePicking();
  // Frames repeat the path, and the layout is too slow to redo for each.
  const key = JSON.stringify([nets, needs, room]);
  const drawing = useMemo(
    () => drawSchematic(netlist, ...(JSON.parse(key) as [number[], Need[], Size])),
    [netlist, key],
  );
  return (
    <>
      <div className="picture schematic">
        <DrawingView label={label} drawing={drawing} picking={picking} margin={MARGIN} />
      </div>
      <ColourKey marks={drawing.marks} />
    </>
  );
}
