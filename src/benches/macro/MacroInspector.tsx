import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { netCounts } from '../../drawing/macro/pins';
import { boxAt } from '../../drawing/macro/placement';
import { ORIENTATIONS } from '../../engine/geometry';
import { byComponent } from '../../engine/macro/design';
import type { ConstrainedInput } from '../../formats/macro/read';
import { formatLengths } from '../../formats/lengths';
import { formatNumber } from '../../formats/numbers';
import type { MacroTypes } from '../../jobs/macro/spec';
import { Figures } from '../../views/Figures';
import { Tail } from '../../views/Tail';
import { freshName, saveConstraints, without } from './edits';

const KINDS = { macro: 'Macro', cell: 'Cell', pad: 'Pad' };

export function MacroInspector({ model: { design, def }, frame, result }: Moment<MacroTypes>) {
  const workspace = useWorkspace();
  const { selected, hovered } = usePicking();
  const pins = useWorkspaceState(
    (state) => (state.model as ConstrainedInput | undefined)?.constraints.pinned,
  );
  const blocks = result?.blocks;
  const places = useMemo(() => blocks && byComponent(design, blocks), [design, blocks]);
  const nets = useMemo(() => netCounts(design), [design]);
  const shown = result?.picture ?? frame?.picture;
  const index = selected.at(-1) ?? hovered ?? design.components.length;
  const component = design.components.at(index);
  if (!shown || !component) {
    return (
      <section aria-label="Inspector">
        <h2>Macro</h2>
        <p className="help">
          Click a macro to pin it. Shift-click several to cluster them, or to give them a region.
        </p>
      </section>
    );
  }
  const { name } = component;
  const box = places?.[index] ?? boxAt(design, shown, index);
  const hasPlace = !Number.isNaN(box.x);
  const master = def?.entries.at(index)?.master;
  const orientation = ORIENTATIONS[shown.orientations[index]];
  const isPinned = pins?.some((pin) => pin.name === name) ?? false;
  const macros = selected.flatMap((item) =>
    design.components[item]?.kind === 'macro' ? design.components[item].name : [],
  );
  const pin = () =>
    saveConstraints(workspace, ({ pinned }) => ({
      pinned: isPinned
        ? pinned.filter((other) => other.name !== name)
        : [...pinned, { name, x: box.x, y: box.y, orientation }],
    }));
  const cluster = () =>
    saveConstraints(workspace, ({ clusters }) => ({
      clusters: [...without(clusters, macros), { name: freshName('cluster', clusters), macros }],
    }));
  return (
    <section aria-label="Inspector">
      <h2>
        {KINDS[component.kind]}
        <Tail text={name} />
      </h2>
      <Figures
        figures={[
          { label: 'Corner', value: hasPlace ? formatLengths(design.unit, [box.x, box.y]) : 'not placed' },
          { label: 'Size', value: formatLengths(design.unit, [box.w, box.h], ' × ') },
          { label: 'Orientation', value: component.fixed ? `${orientation}, fixed` : orientation },
          ...(master ? [{ label: 'Master', value: master }] : []),
          { label: 'Nets', value: formatNumber(nets[index]) },
        ]}
      />
      <div className="buttons">
        {macros.length === 1 && component.kind === 'macro' && hasPlace && (
          <button type="button" onClick={pin}>
            {isPinned ? 'Unpin' : 'Pin it here'}
          </button>
        )}
        {macros.length > 1 && (
          <button type="button" onClick={cluster}>
            Cluster these {macros.length}
          </button>
        )}
      </div>
    </section>
  );
}
