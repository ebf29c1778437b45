import {
  BoxGeometry,
  BufferGeometry,
  Color,
  ConeGeometry,
  EdgesGeometry,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Quaternion,
  Vector3,
  type Box3,
} from 'three';

const UP = new Vector3(0, 1, 0);
const UNIT_EDGES = new EdgesGeometry(new BoxGeometry().translate(0.5, 0.5, 0.5)).getAttribute('position');

/** The end points of a box's twelve edges. */
export function edgesOf({ min, max }: Box3): Vector3[] {
  const size = max.clone().sub(min);
  return Array.from({ length: UNIT_EDGES.count }, (_, at) =>
    new Vector3().fromBufferAttribute(UNIT_EDGES, at).multiply(size).add(min),
  );
}

/** Line segments that can be given new ends. */
export class Segments extends LineSegments<BufferGeometry, LineBasicMaterial> {
  constructor(opacity = 1, onTop = false) {
    super(new BufferGeometry(), new LineBasicMaterial({ transparent: true, opacity, depthTest: !onTop }));
    this.frustumCulled = false;
    this.renderOrder = onTop ? 2 : 0;
  }

  show(ends: Vector3[], colour: string): void {
    // A buffer cannot change its size, and the old one stays on the GPU until it is disposed of.
    this.geometry.dispose();
    this.geometry = new BufferGeometry().setAttribute(
      'position',
      new Float32BufferAttribute(
        ends.flatMap((end) => end.toArray()),
        3,
      ),
    );
    this.material.color.set(colour);
  }
}

/** Lit boxes, in one draw call. */
export class Solids extends InstancedMesh<BoxGeometry, MeshLambertMaterial> {
  constructor(capacity: number) {
    // The offset keeps edges in front of the faces that they lie on.
    super(
      new BoxGeometry(),
      new MeshLambertMaterial({ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 }),
      capacity,
    );
    this.frustumCulled = false;
    this.setColorAt(0, new Color());
  }

  show(boxes: Box3[], colours: string[]): void {
    const [matrix, vector, colour] = [new Matrix4(), new Vector3(), new Color()];
    this.count = boxes.length;
    boxes.forEach((box, at) => {
      this.setMatrixAt(at, matrix.identity().scale(box.getSize(vector)).setPosition(box.getCenter(vector)));
      this.setColorAt(at, colour.set(colours[at]));
    });
    this.instanceMatrix.needsUpdate = true;
    if (this.instanceColor) this.instanceColor.needsUpdate = true;
    this.boundingSphere = null;
  }
}

/** Arrows, drawn over everything: those between boxes would otherwise lie inside them. */
export class Arrows extends Group {
  private readonly shafts: Segments;
  private readonly heads: InstancedMesh<ConeGeometry, MeshBasicMaterial>;

  constructor(capacity: number, opacity: number) {
    super();
    const cone = new ConeGeometry(0.009, 0.035, 8).translate(0, -0.0175, 0);
    this.shafts = new Segments(opacity, true);
    this.heads = new InstancedMesh(
      cone,
      new MeshBasicMaterial({ transparent: true, opacity, depthTest: false }),
      Math.max(1, capacity),
    );
    this.heads.frustumCulled = false;
    this.heads.renderOrder = 2;
    this.add(this.shafts, this.heads);
  }

  show(arrows: [from: Vector3, to: Vector3][], colour: string): void {
    const [matrix, turn, unit] = [new Matrix4(), new Quaternion(), new Vector3(1, 1, 1)];
    this.shafts.show(arrows.flat(), colour);
    this.heads.material.color.set(colour);
    this.heads.count = arrows.length;
    arrows.forEach(([from, to], at) =>
      this.heads.setMatrixAt(
        at,
        matrix.compose(to, turn.setFromUnitVectors(UP, to.clone().sub(from).normalize()), unit),
      ),
    );
    this.heads.instanceMatrix.needsUpdate = true;
  }
}
