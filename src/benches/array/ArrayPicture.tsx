import type { PictureProps } from '../../app/bench';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawOblique, OBLIQUE_KEY } from '../../drawing/array/oblique';
import { drawLongestPath, drawSnake, drawWirePath, SNAKE_KEY } from '../../drawing/array/snake';
import { drawMove } from '../../drawing/floorplan/move';
import { wirePaths } from '../../engine/array/wire-path';
import { countOf } from '../../formats/numbers';
import type { ArrayTypes } from '../../jobs/array/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { useGlide } from '../../views/drawing/use-glide';
import { Segmented } from '../../views/Segmented';
import { ColourKey } from '../../views/viewer/ColourKey';
import './array.css';
import { DesignSpace } from './DesignSpace';
import { useArray, type ShownArray } from './use-array';

type Props = PictureProps<ArrayTypes>;
type Shown = Props & { array: ShownArray };

const VIEWS = { plan: 'Plan', graph: 'Oblique graph', scatter: 'Area against wire path' };

export function ArrayPicture(props: Props) {
  const workspace = useWorkspace();
  const view = useWorkspaceState(({ work }) =>
    work.view.main === 'scatter' || work.view.main === 'graph' ? work.view.main : 'plan',
  );
  const array = useArray(props);
  if (props.compact) return <div className="pane">{array && <Snake {...props} array={array} />}</div>;
  const snake = array && (
    <>
      <Snake {...props} array={array} />
      <ColourKey marks={SNAKE_KEY} />
    </>
  );
  const oblique = array && <Oblique array={array} />;
  return (
    <>
      <div className="pane">
        <div className="toolbar">
          <Segmented
            label="Main view"
            value={view}
            choices={VIEWS}
            onChange={(main) => workspace.setView({ main })}
          />
        </div>
        {view === 'scatter' ? <DesignSpace model={props.model} /> : view === 'plan' ? snake : oblique}
      </div>
      {view !== 'scatter' && (
        <div className={`pane aside beside-${view}`}>{view === 'plan' ? oblique : snake}</div>
      )}
    </>
  );
}

function Snake({ model, frame, compact, array }: Shown) {
  const picking = usePicking();
  const shown = useGlide(array.blocks, frame?.move !== undefined);
  const { bounds, marks } = drawSnake(
    model,
    shown,
    array.blocked.map(({ stage }) => stage),
  );
  const paths = wirePaths(shown);
  const chosen = picking.selected.flatMap((stage) =>
    stage < paths.length ? drawWirePath(paths[stage], 'accent') : [],
  );
  return (
    <DrawingView
      label={`Array of ${countOf(shown.length, 'stage')}`}
      drawing={{
        bounds,
        marks: [...marks, ...drawLongestPath(paths), ...chosen, ...drawMove(frame?.move, shown)],
      }}
      picking={picking}
      compact={compact}
      margin={compact ? 8 : 12}
    />
  );
}

function Oblique({ array: { blocks, sequences, blocked } }: { array: ShownArray }) {
  const picking = usePicking();
  const names = blocks.map(({ name }) => name);
  return (
    <>
      <FittedDrawing
        label="Oblique connectivity graph"
        draw={(room) =>
          drawOblique({ names, sequences, blocked }, room, picking.hovered ?? picking.selected.at(-1))
        }
        picking={picking}
        margin={8}
      />
      <p className="help array-verdict">
        {blocked.length > 0
          ? `Red: ${countOf(blocked.length, 'wire')} with another stage between the ends in both sequences.`
          : 'No wire has a stage between its ends in both sequences: the pair is array legal.'}
      </p>
      <ColourKey marks={OBLIQUE_KEY} />
    </>
  );
}
