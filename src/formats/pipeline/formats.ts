import { BLOCK_TABLE } from '../floorplan/block-columns';
import type { FamilyFormat } from '../format';
import { hasHeaderLine, type TableSpec } from '../table/columns';

export const EDGE_LIMIT = { most: 2000, of: 'edges' };
export const PATH_LIMIT = { most: 500, of: 'paths' };

export const EDGE_TABLE: TableSpec<'name' | 'kind' | 'delay' | 'from' | 'to' | 'width' | 'height' | 'area'> =
  {
    columns: {
      name: { aliases: ['name', 'edge', 'id'] },
      kind: { aliases: ['kind', 'type'] },
      delay: { aliases: ['delay'], numeric: true },
      from: { aliases: ['from'] },
      to: { aliases: ['to'] },
      width: { aliases: ['width', 'w'], numeric: true, dimension: 1 },
      height: { aliases: ['height', 'h'], numeric: true, dimension: 1 },
      area: { aliases: ['area'], numeric: true, dimension: 2 },
    },
    isHeader: (keys) => keys.includes('name') && keys.includes('kind') && keys.includes('delay'),
    limit: EDGE_LIMIT,
    example: 'name,kind,delay',
  };

export const PATH_TABLE: TableSpec<'name' | 'weight' | 'sensitivity' | 'loop' | 'edges'> = {
  columns: {
    name: { aliases: ['name', 'path', 'id'] },
    weight: { aliases: ['weight'], numeric: true },
    sensitivity: { aliases: ['sensitivity'], numeric: true },
    loop: { aliases: ['loop'] },
    edges: { aliases: ['edges'] },
  },
  isHeader: (keys) => keys.includes('name') && keys.includes('edges'),
  limit: PATH_LIMIT,
  example: 'name,weight,loop,edges',
};

export const PATH_FORMATS: FamilyFormat<'paths', 'paths-json' | 'edge-csv' | 'path-csv'>[] = [
  {
    id: 'paths-json',
    label: 'Paths (JSON)',
    extensions: [],
    family: 'paths',
    role: 'main',
    matches: (lines, { text }) =>
      /^[{/]/.test(lines[0] ?? '') && /"paths"\s*:/.test(text) && /"edges"\s*:/.test(text),
  },
  {
    id: 'edge-csv',
    label: 'Edge table (CSV)',
    extensions: [],
    family: 'paths',
    role: 'main',
    matches: (lines) => hasHeaderLine(lines, EDGE_TABLE),
  },
  {
    id: 'path-csv',
    label: 'Path table (CSV)',
    extensions: [],
    family: 'paths',
    role: 'companion',
    // Blocks may be tied to edges too.
    matches: (lines) => hasHeaderLine(lines, PATH_TABLE) && !hasHeaderLine(lines, BLOCK_TABLE),
  },
];
