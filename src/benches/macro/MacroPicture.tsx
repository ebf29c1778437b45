import { Ban, Flame, MoveUpRight, Spline, SquareDashed } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { PictureProps } from '../../app/bench';
import { notify } from '../../app/notices';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawMpTree, drawPacking } from '../../drawing/macro/mp-tree';
import { drawMixed } from '../../drawing/macro/placement';
import type { Rect } from '../../engine/geometry';
import type { ConstrainedInput } from '../../formats/macro/read';
import { formatNumber } from '../../formats/numbers';
import { subtreesOf, type MacroTypes } from '../../jobs/macro/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { IconButton } from '../../views/IconButton';
import { freshName, saveConstraints, without } from './edits';

import './macro.css';

type Tool = 'blockage' | 'region';

export function MacroPicture({ model, frame, result, compact }: PictureProps<MacroTypes>) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const view = useWorkspaceState((state) => state.work.view);
  const latest = useWorkspaceState((state) => state.model as ConstrainedInput | undefined);
  const spot = useWorkspaceState((state) => state.spot);
  const [tool, setTool] = useState<Tool>();
  const shown = result?.picture ?? frame?.picture;
  const layers = {
    density: view.density === true,
    contours: view.contours !== false,
    arrows: view.arrows === true,
  };
  const { density, contours, arrows } = layers;
  const drawing = useMemo(() => {
    if (!shown) return undefined;
    // What was just drawn shows before the next run.
    const { blockages, regions } = (latest?.file === model.file ? latest : model).design;
    const { bounds, marks } = drawMixed({ ...model.design, blockages, regions }, shown, {
      subtrees: subtreesOf(shown.packing),
      density,
      violations: result?.violations,
    });
    return { bounds, marks: [...marks, ...drawPacking(shown, contours, arrows)] };
  }, [model, latest, shown, result, density, contours, arrows]);
  if (!shown || !drawing) return null;

  const { components } = model.design;
  const chosen = picking.selected.flatMap((item) =>
    components[item]?.kind === 'macro' ? components[item].name : [],
  );
  function add(drawn: Rect): void {
    const [x, y, w, h] = [drawn.x, drawn.y, drawn.w, drawn.h].map((value) => Number(value.toPrecision(3)));
    setTool(undefined);
    saveConstraints(workspace, ({ blockages, regions }) =>
      tool === 'blockage'
        ? { blockages: [...blockages, { x, y, w, h }] }
        : {
            regions: [
              ...without(regions, chosen),
              { name: freshName('region', regions), macros: chosen, x, y, w, h },
            ],
          },
    );
  }
  function take(wanted: Tool): void {
    if (wanted === 'region' && chosen.length === 0) notify('Select the macros first. Shift-click adds one.');
    else setTool(tool === wanted ? undefined : wanted);
  }
  const layer = (name: keyof typeof layers, label: string, Icon: typeof Flame) => (
    <IconButton
      label={label}
      Icon={Icon}
      aria-pressed={layers[name]}
      onClick={() => workspace.setView({ [name]: !layers[name] })}
    />
  );
  const plan = (
    <DrawingView
      label={`Placement of ${model.design.name}`}
      drawing={drawing}
      picking={picking}
      compact={compact}
      spot={spot}
      onDrawn={tool && add}
      margin={10}
    />
  );
  if (compact) return plan;

  const { packing, stages } = shown;
  const longest = Math.max(...stages.map(({ hpwl }) => hpwl)) || 1;
  return (
    <>
      <div className="pane">
        <div className="toolbar">
          {layer('contours', 'Show the contours', Spline)}
          {layer('arrows', 'Show how far the macros moved', MoveUpRight)}
          {layer('density', 'Show the density of cells', Flame)}
          <IconButton
            label="Draw a blockage"
            Icon={Ban}
            aria-pressed={tool === 'blockage'}
            onClick={() => take('blockage')}
          />
          <IconButton
            label="Draw a region for the selected macros"
            Icon={SquareDashed}
            aria-pressed={tool === 'region'}
            onClick={() => take('region')}
          />
          {tool && <span className="help">Drag out the {tool}.</span>}
        </div>
        {plan}
      </div>
      {!(result && 'given' in result && result.given !== undefined) && (
        <div className="pane aside split macro-aside">
          <section>
            <h2>HPWL after each stage</h2>
            <ol className="stage-bars">
              {stages.map(({ name, hpwl }) => (
                <li key={name} style={{ backgroundSize: `${(100 * hpwl) / longest}% 3px` }}>
                  {name} <b>{formatNumber(hpwl)}</b>
                </li>
              ))}
            </ol>
          </section>
          <section>
            <h2>MP-tree, in packing order</h2>
            {packing ? (
              <FittedDrawing
                label="The MP-tree"
                draw={({ width, height }) => drawMpTree(model.design, packing, height / width)}
                picking={picking}
                compact
              />
            ) : (
              <p className="help">
                {result ? 'No macro can move.' : 'It is built from the global placement.'}
              </p>
            )}
          </section>
        </div>
      )}
    </>
  );
}
