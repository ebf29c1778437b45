/** Kiln's own block table. Width and height are as placed, so a row with an orientation gives the turned size. */
import type { Size } from '../../engine/geometry';
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { readTable, type Table } from '../table/read-table';
import type { Row } from '../table/row';
import { BLOCK_TABLE, type BlockColumn } from './block-columns';
import {
  emptyContents,
  hardShape,
  sizeBetween,
  softShape,
  turnedSize,
  type Contents,
  type SymmetryEntry,
  type PositionEntry,
  type Reader,
  type Shape,
} from './contents';
import { readOrientation } from './read-pl';
import { CONSTRAINT_COLUMNS, readSymmetry, readTies, readTitle } from './table-constraints';

type BlockRow = Row<BlockColumn>;

/** A soft block with no limits of its own may be this many times longer than wide. */
const DEFAULT_ELONGATION = 3;
/** Spreadsheets round an area that they compute from the sides. */
const AREA_TOLERANCE = 0.01;

export const readCsv: Reader = (file, report) => {
  const table = readTable(file, BLOCK_TABLE, report);
  const { columns, rows } = table;
  const symmetry: SymmetryEntry[] = [];
  const contents: Contents = { ...emptyContents(), symmetry };
  const hasCorners = columns.has('right') || columns.has('top');
  const hasSides = columns.has('width') || columns.has('height');
  const hasSizes = hasSides || hasCorners || columns.has('area');
  if (hasCorners && hasSides)
    report.warn(
      { file: file.name },
      'The right and top of a block are ignored where it has a width or height.',
    );
  readEach(table.titles, report, (cells) => Object.assign(contents, readTitle(cells, table, report)));
  readEach(rows, report, (row) => {
    const name = row.text('name');
    const position = readPosition(row, table, report);
    if (position) contents.positions.push(position);
    contents.tie ??= CONSTRAINT_COLUMNS.map((key) => row.cell(key)).find(({ text }) => text.trim());
    if (!hasSizes) return;
    symmetry.push(...readSymmetry(row));
    const shape =
      isSoft(row) || (columns.has('area') && !columns.has('width') && !hasCorners)
        ? readSoft(row, table)
        : readHard(row, report);
    contents.blocks.push({
      name,
      shape: { ...shape, rotatable: row.flag('rotatable') ?? true, ...readTies(row) },
    });
  });
  const describesBlocks = contents.outline ?? contents.tie ?? (columns.has('rotatable') || rows.some(isSoft));
  return {
    ...contents,
    unit: table.unit ?? contents.unit,
    isPlan: !describesBlocks && contents.positions.length === rows.length,
  };
};

function isSoft(row: BlockRow): boolean {
  if (row.has('min aspect') || row.has('max aspect')) return row.has('area') || !hasSize(row);
  return row.has('area') && !hasSize(row) && !row.has('height');
}

function readSoft(row: BlockRow, { columns }: Table<BlockColumn>): Shape {
  const area = row.positive('area');
  const isInverse = (['min aspect', 'max aspect'] as const).some((key) =>
    /^w\w* ?[/:] ?h/.test(columns.get(key)?.unit ?? ''),
  );
  const max = row.has('max aspect') ? row.positive('max aspect') : undefined;
  const min = row.has('min aspect') ? row.positive('min aspect') : Math.min(1 / DEFAULT_ELONGATION, max ?? 1);
  const limit = max ?? Math.max(DEFAULT_ELONGATION, min);
  const shape = isInverse ? softShape(area, 1 / min, 1 / limit) : softShape(area, min, limit);
  const open = [!row.has('min aspect'), max === undefined];
  const [minAspect, maxAspect] = isInverse ? open.toReversed() : open;
  return minAspect || maxAspect ? { ...shape, unstated: { minAspect, maxAspect } } : shape;
}

function readHard(row: BlockRow, report: Report): Shape {
  const size = ownSize(row);
  const area = size.width * size.height;
  if (row.has('area') && Math.abs(row.number('area') / area - 1) > AREA_TOLERANCE) {
    const message = `The area is not width × height, which is ${area}; the width and height are used.`;
    report.warn(row.cell('area').place, message, 'Clear them to make the block soft.');
  } else if (row.has('min aspect') || row.has('max aspect')) {
    report.warn(
      row.cell('name').place,
      'Aspect limits are ignored for a block with no area.',
      'Give its area to make it soft.',
    );
  }
  return hardShape(turnedSize(size, orientationOf(row)));
}

function readPosition(
  row: BlockRow,
  { columns }: Table<BlockColumn>,
  report: Report,
): PositionEntry | undefined {
  const name = row.text('name');
  const fixed = columns.has('fixed') ? (row.flag('fixed') ?? false) : undefined;
  if (!row.has('x') && !row.has('y') && !fixed) {
    if (isSoft(row) && row.has('width')) {
      report.warn(
        row.cell('width').place,
        'The width and height of a soft block with no x and y are ignored.',
        'Clear its aspect limits to make it hard.',
      );
    }
    return undefined;
  }
  const entry = { name, x: row.number('x'), y: row.number('y'), orientation: orientationOf(row), fixed };
  if (row.has('placed width') || row.has('placed height'))
    return { ...entry, size: readSize(row, 'placed width', 'placed height') };
  return hasSize(row) ? { ...entry, size: ownSize(row) } : entry;
}

function orientationOf(row: BlockRow) {
  return row.has('orientation') ? readOrientation(row.cell('orientation')) : undefined;
}

function hasSize(row: BlockRow): boolean {
  return row.has('width') || row.has('right');
}

/** From its sides, or else from its corners. */
function ownSize(row: BlockRow): Size {
  if (row.has('width') || row.has('height') || !(row.has('right') || row.has('top')))
    return readSize(row, 'width', 'height');
  const point = (x: BlockColumn, y: BlockColumn) => ({ x: row.number(x), y: row.number(y) });
  return sizeBetween(point('x', 'y'), point('right', 'top'), row.text('name'));
}

function readSize(row: BlockRow, width: BlockColumn, height: BlockColumn): Size {
  return { width: row.positive(width), height: row.positive(height) };
}
