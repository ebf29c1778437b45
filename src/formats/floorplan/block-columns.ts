import { MAX_BLOCKS } from '../limit';
import type { Column, TableSpec } from '../table/columns';

const length = (...aliases: string[]): Column => ({ aliases, numeric: true, dimension: 1 });
const aspect = (short: string, long: string): Column => ({
  aliases: ['aspect', 'aspectratio', 'ar', 'ratio'].flatMap((word) => [
    short + word,
    long + word,
    word + short,
  ]),
  numeric: true,
});

/** What a block may be called. Of two such columns the earlier names it: a cell is the master of an instance. */
const THINGS = ['instance', 'inst', 'block', 'module', 'macro', 'component', 'ip', 'partition', 'cell'];
const ofThing = (measure: string) => [measure, ...THINGS.map((thing) => thing + measure)];

const COLUMNS = {
  name: { aliases: ['name', ...THINGS.flatMap((thing) => [`${thing}name`, thing]), 'unitname', 'id'] },
  width: length(...ofThing('width'), 'w', 'sizex', 'xsize', 'dimx', 'xdim'),
  height: length(...ofThing('height'), 'h', 'sizey', 'ysize', 'dimy', 'ydim'),
  area: { aliases: [...ofThing('area'), 'totalarea'], numeric: true, dimension: 2 },
  'min aspect': aspect('min', 'minimum'),
  'max aspect': aspect('max', 'maximum'),
  rotatable: { aliases: ['rotatable', 'rotable', 'rotate', 'canrotate'] },
  x: length('x', 'left', 'leftx', 'llx', 'xpos', 'posx', 'x1', 'xmin'),
  y: length('y', 'bottom', 'bottomy', 'lly', 'ypos', 'posy', 'y1', 'ymin'),
  right: length('right', 'urx', 'x2', 'xmax'),
  top: length('top', 'ury', 'y2', 'ymax'),
  orientation: { aliases: ['orientation', 'orient'] },
  fixed: { aliases: ['fixed', 'preplaced', 'locked'] },
  'placed width': length('placedwidth'),
  'placed height': length('placedheight'),
  edge: { aliases: ['edge', 'edges'] },
  'region x': length('regionx'),
  'region y': length('regiony'),
  'region width': length('regionwidth', 'regionw'),
  'region height': length('regionheight', 'regionh'),
  'symmetry group': { aliases: ['symmetrygroup', 'symgroup'] },
  mirror: { aliases: ['mirror', 'mirrorof'] },
} satisfies Record<string, Column>;

export type BlockColumn = keyof typeof COLUMNS;

/** The first cell of a row above the header that says something of the whole design. */
export const TITLE = /^[#\s]*(outline|aspect range|whole numbers|course)\b/i;

export const BLOCK_TABLE: TableSpec<BlockColumn> = {
  columns: COLUMNS,
  isHeader: (keys) =>
    keys.includes('name') &&
    keys.some((key) => 'dimension' in COLUMNS[key] && key !== 'right' && key !== 'top'),
  limit: { most: MAX_BLOCKS, of: 'blocks' },
  headerless: ['name', 'width', 'height'],
  title: TITLE,
  example: 'name,width,height (or name,area,min aspect,max aspect)',
};
