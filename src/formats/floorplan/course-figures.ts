/** A plan's figures as each course defines them. */
import { wirelengths } from '../../engine/floorplan/checker';
import type { Course, Design, PlacedBlock } from '../../engine/floorplan/design';
import { boundsOf, type Point } from '../../engine/geometry';

export const BY_CENTRES = { pads: 'fixed', pins: 'centre', rotation: true } as const;
export const roundDown = ({ x, y }: Point) => ({ x: Math.floor(x), y: Math.floor(y) });

/** Wires join block centres, which NTHU rounds down. The chip starts at the origin, and its aspect is width / height. */
export function courseFigures(course: Course, design: Design, plan: PlacedBlock[], alpha = 0.5) {
  const lengths = wirelengths(design, BY_CENTRES, plan, course.startsWith('nthu') ? roundDown : undefined);
  const wirelength = lengths.weightedHpwl ?? lengths.hpwl;
  const { w: width, h: height } = boundsOf([...plan, { x: 0, y: 0, w: 0, h: 0 }]);
  const area = width * height;
  return {
    wirelength,
    width,
    height,
    area,
    aspect: width / height,
    cost: alpha * area + (1 - alpha) * wirelength,
  };
}
