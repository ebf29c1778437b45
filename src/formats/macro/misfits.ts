import { overlapArea, type Rect } from '../../engine/geometry';
import { isMovable, withHalo } from '../../engine/macro/design';
import { Placement } from '../../engine/macro/placement';
import { sum } from '../../engine/numeric';
import type { Report } from '../diagnostic';
import { quote } from '../wording';
import { placeOf, type MixedInput } from './input';
import { formatArea, formatSize } from './lengths';

/** What can be seen not to fit before any search. */
export function reportMisfits(input: MixedInput, report: Report): void {
  const { components, core, regions, rows, unit } = input.design;
  const size = (box: Rect) => formatSize(box, unit);
  const placement = new Placement(input.design);
  let needed = 0;
  components.forEach((component, index) => {
    if (component.kind === 'pad') return;
    const box = withHalo(placement.box(index), component, component.orientation);
    needed += component.fixed ? overlapArea(placement.box(index), core) : box.w * box.h;
    if (component.fixed) return;
    const region = regions.find(({ macros }) => macros.includes(index));
    const room = region ?? core;
    if ((box.w <= room.w && box.h <= room.h) || (component.may.turn && box.h <= room.w && box.w <= room.h))
      return;
    const where = region ? `its region ${quote(region.name)}` : 'the core';
    const message = `${quote(component.name)} (${size(box)}${component.halo ? ' with its halo' : ''}) is larger than ${where} (${size(room)}).`;
    report.error(placeOf(input, index), message, 'Make more room.');
  });
  const room = core.w * core.h - sum(input.design.notches.map(({ w, h }) => w * h));
  if (needed > room * (1 + 1e-9))
    report.error(
      { file: input.file },
      `The components need an area of ${formatArea(needed, unit)}, and the core has ${formatArea(room, unit)}.`,
      'Make the core larger, or the halos smaller.',
    );
  if (rows.length === 0 && components.some((component) => isMovable(component, 'cell')))
    report.error({ file: input.file }, 'There are cells, but no rows for them.', 'Add ROW statements.');
}
