import type { FamilyFormat } from '../format';
import { hasHeaderLine, type TableSpec } from '../table/columns';

export const BUS_TABLE: TableSpec<'name' | 'width' | 'blocks'> = {
  columns: {
    name: { aliases: ['name', 'bus', 'busname'] },
    width: { aliases: ['width', 'w', 'buswidth'], numeric: true, dimension: 1 },
    blocks: { aliases: ['blocks', 'through', 'modules', 'members', 'connects'] },
  },
  isHeader: (keys) => new Set(keys).size === 3,
  example: 'name,width,blocks',
};

export const BUS_FORMATS: FamilyFormat<'buses', 'bus-json' | 'bus-csv'>[] = [
  {
    id: 'bus-json',
    label: 'Buses (JSON)',
    extensions: [],
    family: 'buses',
    role: 'companion',
    // A result has buses too, but is a plan.
    matches: (lines, { text }) =>
      /^[{/]/.test(lines[0]) && /"buses"\s*:/.test(text) && !/"deadSpace"\s*:/.test(text),
  },
  {
    id: 'bus-csv',
    label: 'Bus table (CSV)',
    extensions: [],
    family: 'buses',
    role: 'companion',
    matches: (lines) => hasHeaderLine(lines, BUS_TABLE),
  },
];
