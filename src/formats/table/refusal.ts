/** Says why no row of a table is its header. */
import { BUS_TABLE } from '../bus/formats';
import type { Report } from '../diagnostic';
import { EDGE_TABLE, PATH_TABLE } from '../pipeline/formats';
import type { SourceFile } from '../source';
import { TASK_TABLE } from '../temporal/formats';
import { CHANNEL_TABLE } from '../throughput/formats';
import { quote, quoteAll } from '../wording';
import type { CellRow } from './cells';
import { readHeading, type TableSpec } from './columns';

/** A table that lacks a column is not recognised, and so may have reached the reader of another kind. */
const KINDS = [BUS_TABLE, TASK_TABLE, CHANNEL_TABLE, EDGE_TABLE, PATH_TABLE] as TableSpec<string>[];

/** `rows` are the first of the file, under every delimiter. The one that names most columns was meant as the header. */
export function refuseHeader(
  file: SourceFile,
  rows: CellRow[],
  own: TableSpec<string>,
  report: Report,
): never {
  const readings = [own, ...KINDS].flatMap((spec) =>
    rows.map(({ cells }) => {
      const known = cells.flatMap(({ text }) => readHeading(text, spec)?.key ?? []);
      return { spec, cells, known };
    }),
  );
  const best = readings
    .filter(({ spec, known }) => !spec.isHeader(known))
    .sort((a, b) => b.known.length - a.known.length)
    .at(0);
  const { spec = own, cells = [], known = [] } = best ?? {};
  const missing = missingColumns(known, spec);
  const wanted = `${missing.length > 1 ? 'columns' : 'column'} ${quoteAll(missing)}`;
  const fix = `Start the table with: ${spec.example}`;
  if (known.length === 0) {
    const [first = ''] = /\S.{0,200}/.exec(file.text) ?? [];
    const place = { ...cells.at(0)?.place, file: file.name, length: first.length };
    const found = first ? quote(first) : 'an empty file';
    return report.fail(place, `Expected a header with the ${wanted}, found ${found}.`, fix);
  }
  const unknown = cells.filter(({ text }) => text.trim() && !readHeading(text, spec));
  const aside = unknown.length > 0 ? ` Not known: ${quoteAll(unknown.map(({ text }) => text))}.` : '';
  return report.fail((unknown.at(0) ?? cells[0]).place, `The header lacks the ${wanted}.${aside}`, fix);
}

/** Of all the absent columns, those that cannot be spared. The later ones are spared first. */
function missingColumns(known: string[], spec: TableSpec<string>): string[] {
  const absent = Object.keys(spec.columns).filter((key) => !known.includes(key));
  return absent.reduceRight((needed, key) => {
    const rest = needed.filter((other) => other !== key);
    return spec.isHeader([...known, ...rest]) ? rest : needed;
  }, absent);
}
