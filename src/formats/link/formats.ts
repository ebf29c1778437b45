import type { FamilyFormat } from '../format';
import { isHeaderRow, type TableSpec } from '../table/columns';

export type Quantity = 'wire' | 'prop' | 'setup' | 'data' | 'clock';

const delay = (...names: string[]) => ({
  aliases: names.flatMap((name) => [name, `t${name}`, `${name}delay`]),
  numeric: true,
});

export const SAMPLE_TABLE: TableSpec<Quantity | 'trial'> = {
  columns: {
    wire: delay('wire'),
    prop: delay('prop', 'clktoq'),
    setup: delay('setup'),
    data: delay('data', 'dtoq'),
    clock: delay('clock', 'clk', 'period'),
    trial: { aliases: ['trial', 'run', 'sample', 'index'] },
  },
  isHeader: (keys) => keys.some((key) => key !== 'trial'),
  example: 'wire,prop,setup',
};

export const LINK_FORMATS: FamilyFormat<'link', 'link-samples'>[] = [
  {
    id: 'link-samples',
    label: 'Delay samples (CSV)',
    extensions: [],
    family: 'link',
    role: 'main',
    // "clock" or "data" may as well name a block or a net, but then no row of bare numbers follows.
    matches: (lines) =>
      lines.some(
        (line, at) =>
          /^[-+\d\s.,;|"e]+$/i.test(lines[at + 1] ?? '') &&
          isHeaderRow(line.replaceAll('"', '').split(/[,;\t|]/), SAMPLE_TABLE),
      ),
  },
];
