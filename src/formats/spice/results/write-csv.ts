import type { Waves } from '../../../engine/circuit/waves';
import { gathered, joined } from '../../pieces';

/** A table per analysis, with an empty line between two. An `ac` has a real and an imaginary column per signal. */
export function writeWavesCsv(waves: Waves[]): string {
  return joined(csvPieces(waves));
}

export function* csvPieces(waves: Waves[]): Generator<string, void> {
  for (const [at, table] of waves.entries()) {
    if (at > 0) yield '\n';
    yield* gathered(rowsOf(table));
  }
}

function* rowsOf({ type, sweepName, sweep, outer, step, signals }: Waves): Generator<string, void> {
  const columns: [heading: string, valueAt: (point: number) => number][] = [];
  if (step !== undefined) columns.push(['step', () => step]);
  if (type !== 'op') columns.push([sweepName, (point) => sweep[point]]);
  if (outer) {
    columns.push([
      outer.name,
      (point) => outer.values[Math.floor((point * outer.values.length) / sweep.length)],
    ]);
  }
  for (const [name, data] of Object.entries(signals)) {
    if (type !== 'ac') columns.push([name, (point) => data[point]]);
    else
      columns.push(
        [`real(${name})`, (point) => data[2 * point]],
        [`imag(${name})`, (point) => data[2 * point + 1]],
      );
  }
  const header = columns.map(([name]) => (/[",]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name));
  yield `${header.join(',')}\n`;
  for (let point = 0; point < sweep.length; point++)
    yield `${columns.map(([, valueAt]) => valueAt(point)).join(',')}\n`;
}
