/** Any design as editable text that reads back unchanged: a block table, with nets, weights and pads in Bookshelf files. */
import type { Block, Design } from '../../engine/floorplan/design';
import { exactPercent } from '../decimal';
import { formatName, joinLines } from '../lines';
import type { SourceFile } from '../source';
import { writeTable, type CellValue } from '../table/cells';
import { BLOCK_TABLE, type BlockColumn } from './block-columns';
import { turnedSize } from './contents';
import { headingsOf } from './write-csv';
import { writePl } from './write-pl';

export function writeDesign(design: Design): SourceFile[] {
  const stem = design.name || 'design';
  const files = [{ name: `${stem}.csv`, text: writeBlockTable(design) }];
  if (design.nets.length > 0) files.push({ name: `${stem}.nets`, text: writeNets(design) });
  if (design.pads.length > 0) files.push({ name: `${stem}.pl`, text: writePl(design, []) });
  if (design.nets.some(({ weight }) => weight !== undefined))
    files.push({ name: `${stem}.wts`, text: writeWeights(design) });
  return files;
}

function writeBlockTable(design: Design): string {
  const { blocks, outline, aspectRange, integer, course, symmetry = [] } = design;
  const rows = blocks.map(cellsOf);
  for (const { name, pairs, selves } of symmetry) {
    for (const member of [...pairs.flat(), ...selves]) rows[member]['symmetry group'] = name;
    for (const [one, other] of pairs) rows[one].mirror = blocks[other].name;
  }
  const columns = (Object.keys(BLOCK_TABLE.columns) as BlockColumn[]).filter((key) =>
    rows.some((row) => row[key] !== undefined),
  );
  return writeTable([
    ...(outline ? [['outline', outline.width, outline.height]] : []),
    ...(aspectRange ? [['aspect range', aspectRange.min, aspectRange.max]] : []),
    ...(integer ? [['whole numbers', 'yes']] : []),
    ...(course ? [['course', course]] : []),
    headingsOf(columns, design),
    ...rows.map((row) => columns.map((key) => row[key])),
  ]);
}

function cellsOf(block: Block): Partial<Record<BlockColumn, CellValue>> {
  const { name, soft, unstated, placement, edges, region } = block;
  const size = soft ? undefined : turnedSize(block, placement?.orientation);
  const resized = placement?.w === size?.width && placement?.h === size?.height ? undefined : placement;
  return {
    name,
    ...size,
    area: soft?.area,
    'min aspect': unstated?.minAspect ? undefined : soft?.minAspect,
    'max aspect': unstated?.maxAspect ? undefined : soft?.maxAspect,
    rotatable: block.rotatable ? 'yes' : 'no',
    x: placement?.x,
    y: placement?.y,
    orientation: placement?.orientation,
    fixed: placement && (block.fixed ? 'yes' : 'no'),
    'placed width': resized?.w,
    'placed height': resized?.h,
    edge: edges?.join(' '),
    'region x': region?.x,
    'region y': region?.y,
    'region width': region?.w,
    'region height': region?.h,
  };
}

/** Nets may share a name, so each of those up to the last with a weight has its line. */
function writeWeights({ nets }: Design): string {
  const lastWeighed = new Map(
    nets.flatMap(({ name, weight }, index) => (weight === undefined ? [] : [[name, index]])),
  );
  const listed = nets.filter(({ name }, index) => index <= (lastWeighed.get(name) ?? -1));
  return joinLines([
    'UCLA wts 1.0',
    '',
    ...listed.map(({ name, weight = 1 }) => `${formatName(name)} ${weight}`),
  ]);
}

function writeNets({ blocks, pads, nets }: Design): string {
  const body = nets.flatMap((net) => [
    `NetDegree : ${net.pins.length + net.pads.length} ${formatName(net.name)}`,
    ...net.pins.map(({ block, dx, dy }) => {
      const offset = dx === 0 && dy === 0 ? '' : ` : %${exactPercent(dx)} %${exactPercent(dy)}`;
      return `${formatName(blocks[block].name)} B${offset}`;
    }),
    ...net.pads.map((pad) => `${formatName(pads[pad].name)} B`),
  ]);
  return joinLines([
    'UCLA nets 1.0',
    '',
    `NumNets : ${nets.length}`,
    `NumPins : ${body.length - nets.length}`,
    '',
    ...body,
  ]);
}
