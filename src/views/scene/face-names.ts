import { Ray, Vector3, type Box3 } from 'three';
import { TEXT_SIZE, textWidth } from '../../drawing/labels';
import type { Point } from '../../engine/geometry';

/** A name as it lies on the screen. */
export interface FaceName extends Point {
  text: string;
  size: number;
  angle: number;
}

const SIZES = [14, 11, 9];
/** Each name is tested against every box. */
const MOST_BOXES = 400;
/** Where on a face a name may go, as shares of its height from the middle. */
const LIFTS = [0, 0.3, -0.3];

/** The faces that the eye is in front of, each as its middle and its whole reach along and across the writing. */
function facesOf(box: Box3, eye: Vector3): [Vector3, Vector3, Vector3][] {
  const size = box.getSize(new Vector3());
  const reach = (axis: 'x' | 'y' | 'z') => Object.assign(new Vector3(), { [axis]: size[axis] });
  return (['zxy', 'xzy', 'yxz', 'yzx', 'zyx', 'xyz'] as const).flatMap((axes) => {
    const [normal, along, across] = axes.split('') as ('x' | 'y' | 'z')[];
    if (eye[normal] >= box.min[normal] && eye[normal] <= box.max[normal]) return [];
    const middle = box.getCenter(new Vector3());
    middle[normal] = (eye[normal] > box.max[normal] ? box.max : box.min)[normal];
    return [[middle, reach(along), reach(across)]];
  });
}

/** Writes each box's name on a face of its own, where no other box hides any of it. So no two names can meet. */
export function nameFaces(
  boxes: { name: string; box: Box3 }[],
  eye: Vector3,
  pixelOf: (at: Vector3) => Point,
  largest = TEXT_SIZE,
): FaceName[] {
  if (boxes.length > MOST_BOXES) return [];
  const ray = new Ray();
  function isSeen(at: Vector3): boolean {
    ray.direction.subVectors(eye, at).normalize();
    ray.origin.copy(at).addScaledVector(ray.direction, 1e-4);
    return !boxes.some(({ box }) => ray.intersectsBox(box));
  }
  function onScreen(middle: Vector3, reach: Vector3): Point {
    const [from, to] = [-0.5, 0.5].map((share) => pixelOf(middle.clone().addScaledVector(reach, share)));
    return { x: to.x - from.x, y: to.y - from.y };
  }
  function write(text: string, size: number, [middle, along, across]: Vector3[]): FaceName | undefined {
    const [level, upright] = [onScreen(middle, along), onScreen(middle, across)];
    const length = Math.hypot(level.x, level.y);
    const height = Math.abs(level.x * upright.y - level.y * upright.x) / length;
    const [wide, high] = [(textWidth(text, size) + 2) / length, (0.8 * size) / height];
    if (!(wide <= 1 && high <= 1)) return undefined;
    const place = LIFTS.filter((lift) => Math.abs(lift) + high / 2 <= 0.5)
      .map((lift) => middle.clone().addScaledVector(across, lift))
      .find((centre) =>
        [-0.5, -0.25, 0, 0.25, 0.5].every((x) =>
          [-0.49, 0.49].every((y) =>
            isSeen(
              centre
                .clone()
                .addScaledVector(along, x * wide)
                .addScaledVector(across, y * high),
            ),
          ),
        ),
      );
    return place && { text, size, ...pixelOf(place), angle: Math.atan(level.y / level.x) };
  }
  return boxes.flatMap(({ name, box }) => {
    const faces = facesOf(box, eye);
    for (const size of SIZES.filter((each) => each <= largest))
      for (const face of faces) {
        const written = write(name, size, face);
        if (written) return written;
      }
    return [];
  });
}
