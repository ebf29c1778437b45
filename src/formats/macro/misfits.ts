import { overlapArea, type Orientation, type Rect } from '../../engine/geometry';
import { isMovable, partOf, placedAt, withHalo } from '../../engine/macro/design';

import { sum } from '../../engine/numeric';
import type { Report } from '../diagnostic';
import { quote } from '../wording';
import { placeOf, type MixedInput } from './input';
import { formatArea, formatSize } from '../lengths';

/** What can be seen not to fit before any search. */
export function reportMisfits(input: MixedInput, report: Report): void {
  const { components, core, regions, rows, unit } = input.design;
  const size = (box: Rect) => formatSize(box.w, box.h, unit);

  let needed = 0;
  components.forEach((component, index) => {
    const { kind, fixed, may, orientation, parts } = component;
    if (kind === 'pad') return;
    const boxAs = (way: Orientation) => placedAt(component, component.at ?? core, way);
    if (fixed) {
      const covered = parts?.map((part) => partOf(boxAs(orientation), part, orientation)) ?? [
        boxAs(orientation),
      ];
      needed += sum(covered.map((part) => overlapArea(part, core)));
      return;
    }
    const ways: Orientation[] = may.turn ? ['N', 'W'] : [orientation];
    const boxes = ways.map((way) => withHalo(boxAs(way), component, way));
    needed += Math.min(...boxes.map(({ w, h }) => w * h));
    const region = regions.find(({ macros }) => macros.includes(index));
    const room = region ?? core;
    if (boxes.some(({ w, h }) => w <= room.w && h <= room.h)) return;
    const where = region ? `its region ${quote(region.name)}` : 'the core';
    const message = `${quote(component.name)} (${size(boxes[0])}${component.halo ? ' with its halo' : ''}) is larger than ${where} (${size(room)}).`;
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

/** What the checker measures, but the search does not aim at. */
export function reportUnheeded({ design: { regions, nets, reach }, file }: MixedInput, report: Report): void {
  for (const { name, macros, cells = [], type, parts } of regions) {
    if (cells.length > 0 || type === 'fence')
      report.warn(
        { file },
        `The search keeps only macros in the region ${quote(name)}, and keeps nothing out of it.`,
      );
    if (macros.length > 0 && parts)
      report.warn({ file }, `Only the largest rectangle of the region ${quote(name)} is used.`);
  }
  if (nets.weights)
    report.warn(
      { file },
      'The search does not use the weights of nets. They count only in the weighted HPWL.',
    );
  if (reach !== undefined)
    report.warn(
      { file },
      'The search starts from the given positions, but only the verdict heeds MaxDisplacement.',
    );
}
