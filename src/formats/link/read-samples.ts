/** Measured delays: a column for each quantity and a row for each measurement. Columns may differ in length. */
import type { Report } from '../diagnostic';
import { readEach, unexpected } from '../fault';
import { onlyFile } from '../only-file';
import type { SourceFile } from '../source';
import { readTable } from '../table/read-table';
import { timesFactor } from '../table/units';
import { quote } from '../wording';
import { SAMPLE_TABLE, type Quantity } from './formats';

/** In picoseconds. */
export type Samples = Partial<Record<Quantity, number[]>>;

export const LONGEST_PS = 1e6;
const FEW_SAMPLES = 30;
const PICOSECONDS = new Map(
  Object.entries({ fs: 1e-3, ps: 1, ns: 1e3, us: 1e6, µs: 1e6, μs: 1e6, ms: 1e9, s: 1e12 }),
);

export function readSamples(files: SourceFile[], report: Report): Samples {
  if (files.length === 0) return {};
  const file = onlyFile(files, ['link-samples'], () => 'link-samples', 'table of delay samples', report);
  const { columns, rows, titles } = readTable(file, SAMPLE_TABLE, report);
  const header = { file: file.name, line: (titles.at(-1)?.[0].place.line ?? 0) + 1 };
  const samples: Samples = {};
  for (const [key, { unit }] of columns) {
    if (key === 'trial') continue;
    const scale =
      PICOSECONDS.get(unit || 'ps') ??
      report.fail(
        header,
        `Expected a unit of time for ${key}, found ${quote(unit ?? '')}.`,
        'Use fs, ps, ns, us, ms or s.',
      );
    const filled = rows.filter((row) => row.has(key));
    const values: number[] = (samples[key] = []);
    readEach(filled, report, (row) => {
      const value = timesFactor(row.number(key), scale);
      // A setup time may be negative; no delay can.
      if (value < 0 && key !== 'setup')
        throw unexpected(row.cell(key), `zero or more for the ${key}`, 'Correct it, or empty the cell.');
      if (Math.abs(value) > LONGEST_PS)
        throw unexpected(row.cell(key), `at most 1 µs for the ${key}`, 'Check the unit in the heading.');
      values.push(value);
    });
    const place = filled.at(0)?.cell(key).place ?? header;
    if (filled.length < 2)
      report.error(
        place,
        `Expected at least 2 samples of ${key}, found ${filled.length}.`,
        'Add more, or remove the column.',
      );
    else if (filled.length < FEW_SAMPLES)
      report.warn(
        place,
        `${filled.length} samples of ${key} give only a rough sigma.`,
        `Measure ${FEW_SAMPLES} or more.`,
      );
    if (!unit && values.some(Boolean) && values.every((value) => Math.abs(value) < 1))
      report.warn(
        place,
        `The samples of ${key} are read as ps, and all are under 1.`,
        `Name their unit, as in "${key} (ns)".`,
      );
  }
  report.stopIfFailed();
  return samples;
}
