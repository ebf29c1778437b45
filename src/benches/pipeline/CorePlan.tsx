import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawCore } from '../../drawing/pipeline/core';
import { PLAN_KEY } from '../../drawing/pipeline/looks';
import type { PlacedBlock } from '../../engine/floorplan/design';
import type { Core } from '../../engine/pipeline/core';
import type { PathGraph, Pipelining } from '../../engine/pipeline/graph';
import { DrawingView } from '../../views/drawing/DrawingView';
import { ColourKey } from '../../views/viewer/ColourKey';

/** The path that stands out: the one chosen, or at first the longest, unless the selected edge lies on another. */
export function useStressedPath({ paths }: PathGraph): number | undefined {
  const name = useWorkspaceState(({ work }) => work.view.path);
  const edge = usePicking().selected.at(-1);
  if (name === '') return undefined;
  const sizes = paths.map((path) => (path.name === name ? Infinity : path.edges.length));
  const chosen = sizes.indexOf(Math.max(...sizes));
  if (edge === undefined || paths[chosen]?.edges.includes(edge)) return chosen;
  const other = paths.findIndex(({ edges }) => edges.includes(edge));
  return other < 0 ? chosen : other;
}

interface Props {
  core: Core;
  graph: PathGraph;
  blocks: PlacedBlock[];
  design: Pipelining | undefined;
}

export function CorePlan({ core, graph, blocks, design }: Props) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const path = useStressedPath(graph);

  function choose(name: string): void {
    workspace.setView({ path: name });
    picking.onPick(undefined, false);
  }

  return (
    <>
      <label className="path-choice help">
        Path
        <select
          aria-label="Path"
          className="quiet"
          value={graph.paths[path ?? -1]?.name ?? ''}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">All paths</option>
          {graph.paths.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <DrawingView
        label="Floorplan with its paths and flip-flops"
        drawing={drawCore(core, graph, blocks, design, path)}
        picking={picking}
        margin={10}
        compact
      />
      <ColourKey marks={PLAN_KEY} />
    </>
  );
}
