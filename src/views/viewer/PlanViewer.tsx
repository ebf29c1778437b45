import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Drawing, Mark } from '../../drawing/marks';
import type { Named, Surveyor } from '../../drawing/survey';
import { boundsOf, type Rect } from '../../engine/geometry';
import { withContext } from '../drawing/camera';
import { Surface, type Picking } from '../drawing/DrawingView';
import type { Dragging } from '../drawing/use-drag';
import { useView } from '../drawing/use-view';
import { useLoaded } from '../use-loaded';
import { ColourKey } from './ColourKey';
import { RubberBand } from './RubberBand';
import { StatusBar } from './StatusBar';
import { Toolbar, type BoxTool, type Switches } from './Toolbar';

const PANNING = 'Shift-drag, or two fingers, to pan';

const loadTools = () => import('./tools');

/** What a workspace keeps for the viewer. */
export interface Viewing extends Switches {
  picking: Picking;
  /** Each new one is brought into view. When it is taken away, the whole shows again. */
  spot: Rect | undefined;
}

interface Props<Scene extends { design: { name: string; unit?: number } }> extends Viewing {
  drawing: Drawing;
  /** Marks that follow the selection. A large drawing is painted anew whenever either is a new object. */
  overlay: Mark[];
  label: string;
  scene: Scene;
  loadSurveyor: () => Promise<Surveyor<Scene>>;
  /** By item. */
  items: { name: string }[];
  hasNets: boolean;
  /** What must be said of the picture. */
  note?: string;
  compact: boolean;
  dragging?: Dragging;
  /** The plan is being edited, so the view does not fit itself anew to each change. */
  steady?: boolean;
  /** Lies under the plan, and is kept in view with it. */
  sheet?: Drawing;
  /** A second row of tools. */
  editTools?: ReactNode;
  /** A bench's own additions: to the row of tools, over the plan, and beside it. */
  boxTools?: BoxTool[];
  tools?: ReactNode;
  children?: ReactNode;
  aside?: ReactNode;
}

/** A plan under a designer's tools. Their code is fetched when one is first used. */
export function PlanViewer<Scene extends { design: { name: string; unit?: number } }>(props: Props<Scene>) {
  const { drawing, sheet, overlay, scene, picking, spot, shown, compact, hasNets, loadSurveyor } = props;
  const { design } = scene;
  const whole = sheet ? boundsOf([drawing.bounds, sheet.bounds]) : drawing.bounds;
  const view = useView(whole, compact ? 8 : 12, props.steady);
  const [tool, setTool] = useState<string>();
  const [found, setFound] = useState<{ named: Named; design: unknown }>();

  const hasTools = !compact && shown.tools !== false;
  const showsNets = shown.nets === true && hasNets;
  const showsKey = shown.key !== false && !compact;
  const loaded = useLoaded(loadTools, tool === 'Find' || tool === 'Ruler');
  const surveyor = useLoaded(loadSurveyor, showsNets || tool === 'Find');
  const { x, y, w, h } = view.seen;
  const nets = useMemo(
    () => (showsNets ? surveyor?.drawAllNets(scene, { x, y, w, h }) : undefined),
    [showsNets, surveyor, scene, x, y, w, h],
  );
  const named = found?.design === design && picking.selected.length === 0 ? found.named : undefined;
  const marks = useMemo(
    () =>
      (sheet?.marks ?? []).concat(
        drawing.marks,
        nets?.marks ?? [],
        overlay,
        (named && surveyor?.locate(scene, named).marks) ?? [],
      ),
    [sheet, drawing, nets, overlay, named, surveyor, scene],
  );

  const visit = (place: Rect) => view.zoomTo(withContext(place, drawing.bounds));
  const visited = useRef({ spot, name: design.name });
  useLayoutEffect(() => {
    const before = visited.current;
    if ((spot === before.spot && design.name === before.name) || view.size.width === 0) return;
    visited.current = { spot, name: design.name };
    if (spot && spot !== before.spot) visit(spot);
    else view.reset();
  });

  function goTo(target: Named): void {
    const { at, item } = surveyor?.locate(scene, target) ?? {};
    picking.onPick(item, false);
    setFound({ named: target, design });
    if (at) visit(at);
  }
  const leave = () => setTool(undefined);
  const onDrawn =
    tool === 'Zoom box' ? view.zoomTo : props.boxTools?.find(({ label }) => label === tool)?.onDrawn;
  const onPick = (item: number | undefined, extend: boolean) => (
    setFound(undefined),
    picking.onPick(item, extend)
  );

  return (
    <div className="viewer">
      {hasTools && <Toolbar {...props} tool={tool} onTool={setTool} onFit={view.reset} />}
      {props.editTools}
      <div className="picture">
        <div className="pane">
          <Surface {...props} drawing={{ ...drawing, marks }} picking={{ ...picking, onPick }} view={view}>
            {tool === 'Ruler' && loaded && (
              <loaded.Ruler camera={view.camera} marks={marks} unit={design.unit} onLeave={leave} />
            )}
            {onDrawn && (
              <RubberBand camera={view.camera} unit={design.unit} onDrawn={onDrawn} onLeave={leave} />
            )}
          </Surface>
          {props.children}

          {tool === 'Find' && loaded && surveyor && (
            <loaded.Finder design={design} namesOf={surveyor.namesOf} onFound={goTo} onLeave={leave} />
          )}
        </div>
        {props.aside}
      </div>
      {showsKey && <ColourKey marks={marks} still={view.held} />}
      {hasTools && (
        <StatusBar
          view={view}
          unit={design.unit}
          pointed={props.items[picking.hovered ?? -1]?.name}
          notes={[props.note, nets?.note, props.dragging && view.zoomed ? PANNING : undefined]}
        />
      )}
    </div>
  );
}
