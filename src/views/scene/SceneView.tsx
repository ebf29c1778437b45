import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type MouseEvent } from 'react';
import type { Picking } from '../drawing/DrawingView';
import { useTheme } from '../theme';
import { freshContext, useSize } from '../use-size';
import { paintSceneText } from './scene-text';
import { SpaceTimeScene, type SceneContent } from './space-time-scene';
import { VIEWPOINTS, type Viewpoint } from './viewpoints';

interface Props extends Omit<SceneContent, 'selected' | 'hovered'> {
  picking: Picking;
  /** The most arrows that will be shown. */
  arrowCapacity: number;
  compact: boolean;
  /** The time plane was dragged to this share of the whole time. */
  onPlane: (share: number) => void;
  onUnavailable: () => void;
}

const CLICK_PX = 4;

export default function SceneView({
  picking,
  arrowCapacity,
  compact,
  onPlane,
  onUnavailable,
  ...content
}: Props) {
  const [frame, size] = useSize<HTMLDivElement>();
  const text = useRef<HTMLCanvasElement>(null);
  const [scene, setScene] = useState<SpaceTimeScene>();
  const [lost, setLost] = useState(false);
  const press = useRef({ x: 0, y: 0, onHandle: false });
  const { paint } = useTheme();

  function draw(): void {
    const context = freshContext(text.current, size);
    if (!scene || !context) return;
    scene.render(size);
    if (!lost) paintSceneText(context, scene, size, paint);
  }
  const onOrbit = useEffectEvent(draw);
  const giveUp = useEffectEvent(onUnavailable);

  const taskCount = content.tasks.length;
  useEffect(() => {
    // A canvas whose context was given back cannot get another, so each scene has its own.
    const canvas = document.createElement('canvas');
    let created: SpaceTimeScene;
    try {
      created = new SpaceTimeScene(canvas, { tasks: taskCount, arrows: arrowCapacity }, () => onOrbit());
    } catch {
      giveUp();
      return undefined;
    }
    canvas.setAttribute('aria-label', `${taskCount} tasks as boxes in x, y and time`);
    // A restored context is empty, and it is the change of state that fills it again.
    const listening = new AbortController();
    canvas.addEventListener('webglcontextlost', () => setLost(true), listening);
    canvas.addEventListener('webglcontextrestored', () => setLost(false), listening);
    frame.current?.prepend(canvas);
    queueMicrotask(() => setScene(created));
    return () => {
      listening.abort();
      setLost(false);
      created.dispose();
      canvas.remove();
    };
  }, [frame, taskCount, arrowCapacity]);

  useLayoutEffect(() => {
    if (!scene?.holds(taskCount, arrowCapacity)) return;
    scene.show({ ...content, selected: picking.selected, hovered: picking.hovered }, paint);
    draw();
  });

  const pixelOf = ({ nativeEvent }: MouseEvent) => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });
  const taskAt = (event: MouseEvent) =>
    [scene?.pick(pixelOf(event), size)].find((found) => typeof found === 'number');

  return (
    <div className="pane">
      <div
        className="drawing scene"
        ref={frame}
        onPointerDownCapture={(event) => {
          press.current = { ...pixelOf(event), onHandle: scene?.pick(pixelOf(event), size) === 'handle' };
          scene?.allowOrbit(!press.current.onHandle);
        }}
        onPointerMove={(event) => {
          const share =
            event.buttons === 1 && press.current.onHandle ? scene?.shareAt(pixelOf(event), size) : undefined;
          if (share !== undefined) onPlane(share);
          if (event.buttons !== 0) return;
          event.currentTarget.style.cursor =
            scene?.pick(pixelOf(event), size) === 'handle' ? 'ns-resize' : 'grab';
          picking.onHover(taskAt(event));
        }}
        onPointerUp={(event) => {
          const { x, y } = pixelOf(event);
          scene?.allowOrbit(true);
          if (!press.current.onHandle && Math.hypot(x - press.current.x, y - press.current.y) <= CLICK_PX)
            picking.onPick(taskAt(event), event.shiftKey);
        }}
        onPointerLeave={() => picking.onHover(undefined)}
      >
        <canvas ref={text} aria-hidden style={{ pointerEvents: 'none' }} />
      </div>
      {lost && (
        <p className="callout warning">The browser has suspended the 3D view. Every other view works.</p>
      )}
      {!compact && (
        <div className="zoom-buttons">
          {Object.entries(VIEWPOINTS).map(([viewpoint, { label }]) => (
            <button
              key={viewpoint}
              type="button"
              title={`View: ${label}`}
              onClick={() => scene?.lookFrom(viewpoint as Viewpoint)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
