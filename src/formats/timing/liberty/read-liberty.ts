import { lookup } from '../../../engine/timing/static/lookup';
import type { Report } from '../../diagnostic';
import { readEach } from '../../fault';
import type { SourceFile } from '../../source';
import { quote } from '../../wording';
import type { Library } from '../cell-library';
import type { Master } from '../master';
import type { Sites } from '../sites';
import { CellReader } from './read-cell';
import type { Context } from './read-table';
import { attributeOf, groupsOf, LibertyText, numberOf, numbersIn, textOf, type Group } from './syntax';

const IN_LIBRARY = new Set(['library', 'lu_table_template', 'type', 'wire_load']);
const IN_CELL =
  /^(pin|bus|bundle|type|timing|(ff|latch)(_bank)?|cell_(rise|fall)|(rise|fall)_(transition|constraint))$/;
const PREFIXES: Record<string, number> = { f: 1e-15, p: 1e-12, n: 1e-9, u: 1e-6, m: 1e-3, '': 1 };

/** `10ps` in ns, or `1ff` in pF. */
export function unitValue(text: string, symbol: 's' | 'f'): number | undefined {
  const [, count, prefix, found] =
    /^([\d.]*(?:e[-+]?\d+)?)([fpnum]?)([sf])$/.exec(text.toLowerCase().replace(/\s/g, '')) ?? [];
  const value = (Number(count || 1) * PREFIXES[prefix]) / (symbol === 's' ? 1e-9 : 1e-12);
  return found === symbol && value > 0 && value < 1e30 ? Number(value.toPrecision(12)) : undefined;
}

export function readLibraries(files: SourceFile[], sites: Sites, report: Report): Library[] {
  const libraries: Library[] = [];
  let firstDerate: number | undefined;
  readEach(files, report, (file) => {
    const source = new LibertyText(file, sites);
    const groups = groupsOf(
      source.readFile((type) => IN_LIBRARY.has(type)),
      'library',
    );
    if (groups.length === 0)
      throw source.fault({ at: 0 }, 'There is no library group.', 'Open a Liberty file.');
    for (const library of groups) {
      const units = {
        time: unitOf(source, library, 'time_unit', 's'),
        capacitance: unitOf(source, library, 'capacitive_load_unit', 'f'),
      };
      const derate = numberOf(source, library, 'slew_derate_from_library') || 1;
      // Slews stay as the first library's tables state them, which is how SDC gives them too.
      firstDerate ??= derate;
      const templates = new Map(
        groupsOf(library, 'lu_table_template').map((group) => [group.names[0], group]),
      );
      const context = {
        source,
        library,
        templates,
        scales: { ...units, slew: (units.time * derate) / firstDerate },
      };
      const cells = new Map(
        groupsOf(library, 'cell')
          .filter(({ names }) => names.length > 0)
          .map((cell) => [cell.names[0], () => readCell(context, cell, report)]),
      );
      libraries.push({ file: file.name, units, cells, wireLoad: wireLoadOf(context) });
    }
  });
  report.stopIfFailed();
  return libraries;
}

function readCell(context: Context, cell: Group, report: Report): Master {
  let master: Master | undefined;
  readEach([cell], report, () => {
    master = new CellReader(
      context,
      context.source.fill(cell, (type) => IN_CELL.test(type)),
      report,
    ).read();
  });
  return master ?? report.stop();
}

function unitOf(source: LibertyText, library: Group, name: string, symbol: 's' | 'f'): number {
  const attribute = attributeOf(library, name);
  if (!attribute) return 1;
  const value = unitValue(attribute.values.join(''), symbol);
  if (value !== undefined) return value;
  throw source.fault(
    attribute,
    `${quote(attribute.values.join(', '))} is not a ${name}.`,
    symbol === 's' ? 'Write it as "1ns".' : 'Write it as (1, pf).',
  );
}

/** The default wire-load model: a length for each fan-out, continued by `slope`. */
function wireLoadOf({ source, library, scales }: Context): Library['wireLoad'] {
  const model = groupsOf(library, 'wire_load').find(
    ({ names }) => names[0] === textOf(library, 'default_wire_load'),
  );
  if (!model) return undefined;
  const ohms = /^(\d+)(k?)ohm$/i.exec(textOf(library, 'pulling_resistance_unit') ?? '');
  const resistance =
    (numberOf(source, model, 'resistance') ?? 0) * (ohms ? Number(ohms[1]) / (ohms[2] ? 1 : 1000) : 1);
  const capacitance = (numberOf(source, model, 'capacitance') ?? 0) * scales.capacitance;
  const slope = numberOf(source, model, 'slope') ?? 0;
  const pairs = (model.attributes.get('fanout_length') ?? []).map((attribute) =>
    numbersIn(source, attribute),
  );
  const lengths = new Map(pairs.map(([fanOut, length = 0]) => [fanOut, length]));
  const rows = [...lengths.keys()].toSorted((a, b) => a - b);
  if (rows.length === 0) return undefined;
  const table = { rows, columns: [0], values: rows.map((fanOut) => lengths.get(fanOut) ?? 0) };
  const known: number[] = [];
  const length = (fanOut: number): number => {
    const within = Math.min(Math.max(fanOut, rows[0]), rows[rows.length - 1]);
    return (known[fanOut] ??= Math.max(0, lookup(table, within, 0) + slope * (fanOut - within)));
  };
  return { length, capacitance, resistance };
}
