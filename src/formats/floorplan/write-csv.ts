import { fixedNames, type Design, type PlacedBlock } from '../../engine/floorplan/design';
import { writeTable } from '../table/cells';
import { unitName } from '../table/units';
import { BLOCK_TABLE, type BlockColumn } from './block-columns';

/** Width and height are after rotation. */
export function writePlanCsv(design: Design, plan: PlacedBlock[]): string {
  const fixed = fixedNames(design);
  return writeTable([
    headingsOf(['name', 'x', 'y', 'width', 'height', 'orientation', 'fixed'], design),
    ...plan.map(({ name, x, y, w, h, orientation }) => [
      name,
      x,
      y,
      w,
      h,
      orientation,
      fixed.has(name) ? 'yes' : 'no',
    ]),
  ]);
}

/** With the design's unit, spelt so that a spreadsheet shows it in any encoding. */
export function headingsOf(columns: BlockColumn[], { unit }: Design): string[] {
  return columns.map((key) => {
    const { dimension } = BLOCK_TABLE.columns[key];
    return unit && dimension
      ? `${key} (${unitName(unit).replace('µ', 'u')}${dimension > 1 ? '2' : ''})`
      : key;
  });
}
