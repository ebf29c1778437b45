import { ticks } from 'd3-array';
import {
  Box3,
  BoxGeometry,
  DirectionalLight,
  DoubleSide,
  HemisphereLight,
  InstancedMesh,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  PerspectiveCamera,
  Plane,
  Raycaster,
  Scene,
  SphereGeometry,
  Vector2,
  Vector3,
  WebGLRenderer,
  type BufferGeometry,
  type Material,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { ON_FILL, type Colour } from '../../drawing/palette';
import { arrowEnds, extentOf } from '../../drawing/temporal/tasks';
import type { Point, Size } from '../../engine/geometry';
import type { Arc } from '../../engine/graph/order';
import type { PlacedTask } from '../../engine/temporal/tasks';
import { formatNumber } from '../../formats/numbers';
import { Arrows, edgesOf, Segments, Solids } from './box-meshes';
import { nameFaces, type FaceName } from './face-names';
import { VIEWPOINTS, type Viewpoint } from './viewpoints';

export interface SceneContent {
  tasks: PlacedTask[];
  fills: Colour[];
  arrows: Arc[];
  device: Size | undefined;
  /** Where the time plane is. Tasks are cut off there, and only their edges go on. */
  instant: number;
  selected: number[];
  hovered: number | undefined;
}

/** The scene is one unit across and this high, whatever the units of space and time. */
const HEIGHT = 1.15;
const FADED = '#d9dde4';
const DISTANCE = 3.45;

/** Boxes in x, y and time, with time upwards. */
export class SpaceTimeScene {
  /** Text, by its place in the scene. */
  labels: { text: string; at: Vector3 }[] = [];

  /** The tasks that are pointed at or chosen, which are named wherever they lie. */
  tags: { text: string; at: Vector3 }[] = [];

  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(30, 1, 0.05, 50);
  private readonly controls: OrbitControls;
  private readonly solids: Solids;
  private readonly arrows: Arrows;
  private readonly lines = {
    edges: new Segments(0.6),
    later: new Segments(0.25),
    frame: new Segments(0.8),
    lit: new Segments(1, true),
  };
  private readonly column = new Mesh(
    new BoxGeometry(),
    new MeshBasicMaterial({ transparent: true, opacity: 0.06, depthWrite: false }),
  );
  private readonly plane = new Mesh(
    new BoxGeometry(1, 1e-4, 1),
    new MeshBasicMaterial({ transparent: true, opacity: 0.12, side: DoubleSide, depthWrite: false }),
  );
  private readonly handle = new Mesh(
    new SphereGeometry(0.028),
    new MeshBasicMaterial({ depthTest: false, transparent: true }),
  );
  /** The task of each solid. */
  private solidTasks: number[] = [];
  private named: { name: string; box: Box3 }[] = [];

  /** Throws where there is no WebGL. */
  constructor(
    canvas: HTMLCanvasElement,
    private readonly capacity: { tasks: number; arrows: number },
    onOrbit: () => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, preserveDrawingBuffer: true });
    this.solids = new Solids(capacity.tasks);
    this.arrows = new Arrows(capacity.arrows, 0.9);
    const sun = new DirectionalLight('#ffffff', 1.1);
    sun.position.set(1, 3, 2);
    this.scene.add(
      new HemisphereLight('#ffffff', '#b4b4b4', 2.3),
      sun,
      this.solids,
      this.arrows,
      this.column,
      this.plane,
      this.handle,
      ...Object.values(this.lines),
    );
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.maxDistance = 4 * DISTANCE;
    this.lookFrom('corner');
    this.controls.addEventListener('change', onOrbit);
  }

  holds(tasks: number, arrows: number): boolean {
    return tasks === this.capacity.tasks && arrows === this.capacity.arrows;
  }

  lookFrom(viewpoint: Viewpoint): void {
    this.controls.target.set(0, HEIGHT / 2 - 0.05, 0);
    this.camera.position
      .set(...VIEWPOINTS[viewpoint].direction)
      .setLength(DISTANCE)
      .add(this.controls.target);
    this.controls.update();
  }

  allowOrbit(allowed: boolean): void {
    this.controls.enabled = allowed;
  }

  show(
    { tasks, fills, arrows, device, instant, selected, hovered }: SceneContent,
    paint: (colour: Colour) => string,
  ): void {
    const extent = extentOf(tasks);
    const [width, height] = [
      Math.max(extent.width, device?.width ?? 0),
      Math.max(extent.height, device?.height ?? 0),
    ];
    const scale = 1 / Math.max(width, height);
    const { time } = extent;
    const point = (x: number, y: number, t: number) =>
      new Vector3((x - width / 2) * scale, (t / time) * HEIGHT, (height / 2 - y) * scale);
    const boxOf = ({ x, y, t, w, h, duration }: Omit<PlacedTask, 'name'>, until = Infinity) =>
      new Box3().setFromPoints([point(x, y, t), point(x + w, y + h, Math.min(until, t + duration))]);
    const lit = [...selected, hovered ?? -1].filter((task) => task in tasks);

    // Tasks that start on the plane show as a thin plate.
    const cut = instant + time / 1000;
    this.solidTasks = [...tasks.keys()].filter((task) => tasks[task].t <= instant);
    const solids = this.solidTasks.map((task) => boxOf(tasks[task], cut));
    this.named = solids.map((box, at) => ({ name: tasks[this.solidTasks[at]].name, box }));
    // Arrows run inside the boxes, so while a task is lit those that it has nothing to do with fade.
    const involved = new Set([...lit, ...arrows.flatMap(({ from, to }) => [from, to])]);
    const fillOf = (task: number) => (lit.length === 0 || involved.has(task) ? fills[task] : FADED);
    this.solids.show(
      solids,
      this.solidTasks.map((task) => paint(fillOf(task))),
    );
    this.lines.edges.show(solids.flatMap(edgesOf), ON_FILL);
    this.lines.later.show(
      tasks.filter(({ t, duration }) => t + duration > cut).flatMap((task) => edgesOf(boxOf(task))),
      paint('muted'),
    );
    this.lines.lit.show(
      lit.flatMap((task) => edgesOf(boxOf(tasks[task]))),
      paint('accent'),
    );
    this.tags = [...new Set(lit)].map((task) => ({
      text: tasks[task].name,
      at: boxOf(tasks[task]).getCenter(new Vector3()),
    }));
    this.arrows.show(
      arrows.map(({ from, to }) => {
        const [tail, tip] = arrowEnds(tasks[from], tasks[to]).map(({ x, y, t }) => point(x, y, t));
        return [tail, tip];
      }),
      paint('accent'),
    );

    const column = boxOf({
      x: 0,
      y: 0,
      t: 0,
      w: device?.width ?? width,
      h: device?.height ?? height,
      duration: time,
    });
    const axes = [
      point(0, 0, 0),
      point(width, 0, 0),
      point(width, 0, 0),
      point(width, height, 0),
      point(0, 0, 0),
      point(0, 0, time),
    ];
    this.lines.frame.show([...axes, ...(device ? edgesOf(column) : [])], paint('muted'));
    this.column.visible = device !== undefined;
    column.getCenter(this.column.position);
    column.getSize(this.column.scale).multiplyScalar(1.002);
    this.plane.position.set(0, (instant / time) * HEIGHT + 0.003, 0);
    this.plane.scale.set(width * scale + 0.12, 1, height * scale + 0.12);
    this.handle.position.copy(point(width, height, instant)).add(new Vector3(0.06, 0, -0.06));
    for (const { material } of [this.column, this.plane, this.handle]) material.color.set(paint('accent'));
    this.renderer.setClearColor(paint('paper'));

    const axis = (title: string, length: number, at: (value: number) => Vector3, outward: Vector3) => [
      ...ticks(0, length, title === 'time' ? 6 : Math.max(1, 4 * length * scale))
        .slice(title === 'x' ? 0 : 1)
        .map((tick) => ({ text: formatNumber(tick), at: at(tick).add(outward) })),
      { text: title, at: at(length / 2).addScaledVector(outward, 2.6) },
    ];
    this.labels = [
      ...axis('x', width, (x) => point(x, 0, 0), new Vector3(0, -0.03, 0.06)),
      ...axis('y', height, (y) => point(width, y, 0), new Vector3(0.06, -0.03, 0)),
      ...axis('time', time, (t) => point(0, 0, t), new Vector3(-0.06, 0, 0.04)),
    ];
  }

  render(size: Size): void {
    const { renderer, camera } = this;
    if (!renderer.getSize(new Vector2()).equals(new Vector2(size.width, size.height)))
      renderer.setDrawingBufferSize(size.width, size.height, devicePixelRatio);
    camera.aspect = size.width / size.height;
    camera.zoom = Math.min(1, 0.92 * camera.aspect);
    camera.updateProjectionMatrix();
    renderer.render(this.scene, camera);
  }

  pixelOf(at: Vector3, { width, height }: Size): Point {
    const { x, y } = at.clone().project(this.camera);
    return { x: ((1 + x) * width) / 2, y: ((1 - y) * height) / 2 };
  }

  faceNames(size: Size, largest: number): FaceName[] {
    return nameFaces(this.named, this.camera.position, (at) => this.pixelOf(at, size), largest);
  }

  /** What lies under a pixel: the plane's handle, a task, or nothing. */
  pick(pixel: Point, size: Size): 'handle' | number | undefined {
    const ray = this.rayThrough(pixel, size);
    if (ray.ray.distanceToPoint(this.handle.position) < 0.05) return 'handle';
    return this.solidTasks[ray.intersectObject(this.solids).at(0)?.instanceId ?? -1];
  }

  /** The share of the whole time at which the handle would be under a pixel. */
  shareAt(pixel: Point, size: Size): number | undefined {
    const facing = new Plane().setFromNormalAndCoplanarPoint(
      this.camera.getWorldDirection(new Vector3()).setY(0).normalize(),
      this.handle.position,
    );
    const hit = this.rayThrough(pixel, size).ray.intersectPlane(facing, new Vector3());
    return hit ? Math.max(0, Math.min(1, hit.y / HEIGHT)) : undefined;
  }

  dispose(): void {
    this.scene.traverse((object) => {
      if (object instanceof InstancedMesh) object.dispose();
      if (!(object instanceof Mesh || object instanceof LineSegments)) return;
      (object.geometry as BufferGeometry).dispose();
      (object.material as Material).dispose();
    });
    this.controls.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private rayThrough({ x, y }: Point, { width, height }: Size): Raycaster {
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * x) / width - 1, 1 - (2 * y) / height), this.camera);
    return ray;
  }
}
