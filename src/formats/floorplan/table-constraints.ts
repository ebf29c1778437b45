/** What a block table says beyond shapes and positions: the rows above its header, and the columns that tie blocks. */
import { COURSES, EDGES, type Block } from '../../engine/floorplan/design';
import type { Report } from '../diagnostic';
import { requirePositive, unexpected } from '../fault';
import type { Token } from '../locate';
import type { Table } from '../table/read-table';
import type { Row } from '../table/row';
import { convertLength, metresOf, unitName } from '../table/units';
import { TITLE, type BlockColumn } from './block-columns';
import type { SymmetryEntry, Traits } from './contents';

type BlockRow = Row<BlockColumn>;

const REGION = ['region x', 'region y', 'region width', 'region height'] as const;
export const CONSTRAINT_COLUMNS = ['edge', ...REGION, 'symmetry group', 'mirror'] as const;

/** `outline,W,H`, or in one cell `Outline: W x H`, and the like. A title that merely starts with such a word says nothing. */
export function readTitle(cells: Token[], { numbers, unit }: Table<BlockColumn>, report: Report): Traits {
  const key = TITLE.exec(cells[0].text)?.[1].toLowerCase();
  const tokens = cells.flatMap(({ text, place }) =>
    (
      text
        .replace(TITLE, '')
        .replace(/(\d)([a-df-zµμ])/gi, '$1 $2')
        .match(/[^\s:=x×()[\]]+/g) ?? []
    ).map((field) => ({ text: field, place })),
  );
  const unitOf = ({ text }: Token) => (key === 'outline' ? metresOf(text.toLowerCase()) : undefined);
  const fields = tokens.filter((token) => !unitOf(token));
  const words = tokens.map(({ text }) => text).join(' ');
  if (key === 'course') return { course: COURSES.find((course) => course === words.toLowerCase()) };
  if (key === 'whole numbers') return { integer: !/^(no?|false|0)$/i.test(words) };
  if (!key || !/\d/.test(words)) return {};
  const [what, usage] =
    key === 'outline' ? ['width and height', 'WIDTH,HEIGHT'] : ['two ends', 'LEAST,GREATEST'];
  if (fields.length !== 2)
    throw unexpected(
      { ...fields[0], text: words },
      `the ${key}'s ${what}`,
      `Write the row as: ${key},${usage}`,
    );
  const [a, b] = fields.map((field) =>
    requirePositive(numbers.read(field, `the ${key}`), field, `the ${key}`),
  );
  if (key !== 'outline') return { aspectRange: { min: Math.min(a, b), max: Math.max(a, b) } };
  // One unit holds for both sides.
  const units = tokens.flatMap((token) => unitOf(token) ?? []);
  if (units.length === 0) return { outline: { width: a, height: b } };
  const to = unit ?? units[0];
  if (!unit) {
    const message = `The columns state no unit, and are taken to be in ${unitName(to)}, as the outline is.`;
    report.warn(cells[0].place, message, 'If they are not, state it in their headings.');
  }
  const outline = {
    width: convertLength(a, units[0], to),
    height: convertLength(b, units[units.length - 1], to),
  };
  return { outline, unit: to };
}

export function readTies(row: BlockRow): Pick<Block, 'edges' | 'region'> {
  const cell = row.cell('edge');
  const edges = cell.text.match(/\p{L}+|\d+/gu)?.map((word) => {
    const edge = EDGES.find((each) => each === word.toLowerCase());
    if (edge) return edge;
    throw unexpected(cell, 'an edge of the chip', `Use ${EDGES.join(', ')}, or two of them for a corner.`);
  });
  const [x, y, w, h] = REGION;
  const region = REGION.some((key) => row.has(key)) && {
    x: row.number(x),
    y: row.number(y),
    w: row.positive(w),
    h: row.positive(h),
  };
  return { ...(edges && { edges }), ...(region && { region }) };
}

export function readSymmetry(row: BlockRow): SymmetryEntry[] {
  if (!row.has('symmetry group') && !row.has('mirror')) return [];
  const entry = { group: row.text('symmetry group').text, name: row.text('name') };
  return [row.has('mirror') ? { ...entry, mirror: row.cell('mirror') } : entry];
}
