import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import { readEach, unexpected } from '../fault';
import { readJson } from '../json';
import { refuseFarPast } from '../limit';
import { fileOf } from '../only-file';
import type { SourceFile } from '../source';
import { readTable } from '../table/read-table';
import type { Row } from '../table/row';
import { quote } from '../wording';
import { PATHS_DOCUMENT, splitNames, type LocatedDocument, type PathsDocument } from './document';
import { EDGE_LIMIT, EDGE_TABLE, PATH_LIMIT, PATH_TABLE } from './formats';

const EXAMPLE =
  '{"period": 1, "edges": [{"name": "A", "kind": "block", "delay": 1.4}], "paths": [{"name": "p", "edges": ["A"]}]}';

/** From one JSON file, or a table of edges and a table of paths. `sources` are the files it read. */
export function readDocument(files: SourceFile[], report: Report): LocatedDocument & { sources: string[] } {
  const edges = fileOf(files, ['paths-json', 'edge-csv'], 'list of edges', report);
  const paths = fileOf(files, ['paths-json', 'path-csv'], 'list of paths', report);
  if (edges?.format === 'edge-csv' && paths?.format === 'path-csv')
    return { ...readTables(edges, paths, report), sources: [edges.name, paths.name] };
  const half = edges ?? paths;
  if (half && half.format !== 'paths-json') {
    const [missing, { example }] = edges ? ['paths', PATH_TABLE] : ['edges', EDGE_TABLE];
    report.fail(
      { file: half.name },
      `The table of ${missing} is missing.`,
      `Add a CSV file headed ${example}.`,
    );
  }
  // JSON that is not recognised is read all the same, so that its fault has a place.
  const json = half ?? files.find((file) => /^\s*[{[]/.test(file.text) || !detectFormat(file));
  if (!json)
    return report.fail({ file: files.at(0)?.name }, 'There is no list of paths.', `Add one, as ${EXAMPLE}`);
  refuseFarPast(json, EDGE_LIMIT, report, /"kind"\s*:/g);
  refuseFarPast(json, PATH_LIMIT, report, /"edges"\s*:/g);
  return { ...readJson(json, PATHS_DOCUMENT, EXAMPLE, report), sources: [json.name] };
}

function readTables(edgeFile: SourceFile, pathFile: SourceFile, report: Report): LocatedDocument {
  const edgeTable = readTable(edgeFile, EDGE_TABLE, report);
  const pathRows = readTable(pathFile, PATH_TABLE, report).rows;
  const value: PathsDocument = { edges: [], paths: [] };
  const unit = edgeTable.columns.get('delay')?.unit;
  if (unit && unit !== 'ps')
    report.warn(
      { file: edgeFile.name },
      `Delays in ${quote(unit)} are not converted.`,
      'Give the period in the same unit.',
    );

  readEach(edgeTable.rows, report, (row) => {
    const kind = row.text('kind').text.trim().toLowerCase();
    if (kind !== 'block' && kind !== 'wire')
      throw unexpected(row.cell('kind'), 'block or wire', 'Write one of the two.');
    const [width, height, area] = (['width', 'height', 'area'] as const).map((key) =>
      row.has(key) ? row.positive(key) : undefined,
    );
    const [from, to] = (['from', 'to'] as const).map((key) => row.cell(key).text.trim() || undefined);
    const name = row.text('name').text.trim();
    value.edges.push({ name, kind, delay: notNegative(row, 'delay'), width, height, area, from, to });
  });
  const known = new Set(value.edges.map(({ name }) => name));
  readEach(pathRows, report, (row) => {
    value.paths.push({
      name: row.text('name').text.trim(),
      weight: notNegative(row, 'weight'),
      sensitivity: notNegative(row, 'sensitivity'),
      loop: row.flag('loop'),
      edges: splitNames(row.text('edges').text, known),
    });
  });
  report.stopIfFailed();

  return {
    value,
    table: { unit: edgeTable.unit },
    placeOf(list, index, column = 'name') {
      const [file, rows]: [SourceFile, Row<string>[]] =
        list === 'paths' ? [pathFile, pathRows] : [edgeFile, edgeTable.rows];
      if (typeof index !== 'number') return { file: file.name, line: 1, column: 1, length: 0 };
      return rows[index].cell(String(column)).place;
    },
  };
}

function notNegative<Key extends string>(row: Row<Key>, key: Key): number | undefined {
  if (!row.has(key)) return undefined;
  const value = row.number(key);
  if (value < 0)
    throw unexpected(row.cell(key), `a number of at least zero for the ${key}`, 'Remove the sign.');
  return value;
}
