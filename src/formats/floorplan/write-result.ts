/** A plan in the result form of a course, with its figures by that course's rule. */
import { fixedNames, type Course, type Design, type PlacedBlock } from '../../engine/floorplan/design';
import { isQuarterTurn } from '../../engine/geometry';
import { formatName, joinLines } from '../lines';
import { courseFigures } from './course-figures';

/** `alpha` weighs NTU's cost. */
export function writeResult(
  course: Course,
  design: Design,
  plan: PlacedBlock[],
  seconds = 0,
  alpha?: number,
): string {
  const { wirelength, width, height, area, aspect, cost } = courseFigures(course, design, plan, alpha);
  const soft = new Set(design.blocks.filter((block) => block.soft).map(({ name }) => name));
  const fixed = fixedNames(design);
  const modules = plan.filter(({ name }) => soft.has(name) || !fixed.has(name));
  const turn = ({ orientation }: PlacedBlock) => Number(isQuarterTurn(orientation));
  const file = (head: unknown[], blocks: PlacedBlock[], rest: (block: PlacedBlock) => unknown[]) =>
    joinLines([
      ...head.map(String),
      ...blocks.map((block) => [formatName(block.name), ...rest(block)].join(' ')),
    ]);
  // A soft block also has its size, before the turn.
  const turned = (block: PlacedBlock) => [
    block.x,
    block.y,
    ...(soft.has(block.name) ? (turn(block) ? [block.h, block.w] : [block.w, block.h]) : []),
    turn(block),
  ];
  switch (course) {
    case 'ntu':
      return file(
        [cost, wirelength, area, `${width} ${height}`, seconds.toFixed(2)],
        plan,
        ({ x, y, w, h }) => [x, y, x + w, y + h],
      );
    case 'nthu':
      return file([`Wirelength ${wirelength}`, 'Blocks'], plan, turned);
    case 'nthu-pads':
      return file([`Wirelength ${wirelength}`, `NumHardBlocks ${plan.length}`], plan, turned);
    case 'nthu-symmetry':
      return file([`Area ${area}`, `NumHardBlocks ${plan.length}`], plan, turned);
    case 'nthu-soft':
      return file(
        [`Wirelength ${wirelength}`, `NumSoftModules ${modules.length}`],
        modules,
        ({ x, y, w, h }) => [x, y, w, h],
      );
    case 'nycu':
      return file([`A = ${area}`, `R = ${aspect.toFixed(6)}`], plan, (block) => [
        block.x,
        block.y,
        ...(turn(block) ? ['R'] : []),
      ]);
    case 'iccad':
      // Clockwise.
      return file(
        [`HPWL ${wirelength.toFixed(1)}`, `SOFTMODULE ${modules.length}`],
        modules,
        ({ x, y, w, h }) => [`4\n${x} ${y}\n${x} ${y + h}\n${x + w} ${y + h}\n${x + w} ${y}`],
      );
  }
}
