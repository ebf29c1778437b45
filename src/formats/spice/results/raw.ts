/** ASCII raw files: per plot, a header of `Field: value` lines, the variables, and the values point by point. */
import type { Waves } from '../../../engine/circuit/waves';
import type { Report } from '../../diagnostic';
import { locator } from '../../locate';
import { gathered, joined } from '../../pieces';
import type { SourceFile } from '../../source';
import { quote } from '../../wording';
import { normaliseSignal } from '../signals';

const PLOTS: Record<Waves['type'], { title: string; pattern: RegExp }> = {
  op: { title: 'Operating Point', pattern: /^operating point/i },
  dc: { title: 'DC transfer characteristic', pattern: /^dc /i },
  ac: { title: 'AC Analysis', pattern: /^ac /i },
  tran: { title: 'Transient Analysis', pattern: /^transient/i },
};
const TYPES = ['op', 'dc', 'ac', 'tran'] as const;
const SAVE_AGAIN = 'Save the raw file again.';

export function readRaw(file: SourceFile, report: Report): Waves[] {
  const placeAt = (offset: number, length = 1) => locator(file)(offset, length);
  const starts = Array.from(file.text.matchAll(/^Plotname:/gim), ({ index }) => index);
  if (starts.length === 0)
    report.fail({ file: file.name }, 'Expected a "Plotname:" line, found none.', SAVE_AGAIN);
  return starts.flatMap((start, plot) => {
    const text = file.text.slice(start, starts[plot + 1]);
    const [list, values] = [/^Variables:/im.exec(text), /^Values:/im.exec(text)];
    if (!list || !values) {
      return report.fail(placeAt(start), 'Expected "Variables:" and "Values:" in this plot.', SAVE_AGAIN);
    }
    const field = (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(text)?.[1].trim() ?? '';
    const type = TYPES.find((each) => PLOTS[each].pattern.test(field('Plotname')));
    if (!type) {
      report.warn(
        placeAt(start),
        `The plot ${quote(field('Plotname'))} is left out: it is no op, dc, ac or tran.`,
      );
      return [];
    }
    const variables = text
      .slice(list.index + list[0].length, values.index)
      .matchAll(/^[ \t]*\d+[ \t]+(\S+)[ \t]+(\S+)/gm);
    const names = Array.from(variables, ([, name, unit]) => signalName(name, unit));
    if (names.length === 0)
      report.fail(placeAt(start + list.index), 'Expected variables, found none.', SAVE_AGAIN);
    const width = /complex/i.test(field('Flags')) ? 2 : 1;
    const stride = 1 + names.length * width;
    const numbers: number[] = [];
    const word = /[^\s,]+/g;
    word.lastIndex = values.index + values[0].length;
    for (let match; (match = word.exec(text)) && !match[0].endsWith(':');) {
      const value = Number(match[0]);
      if (Number.isNaN(value) && !/^[+-]?(nan|inf)/i.test(match[0])) {
        report.fail(
          placeAt(start + match.index, match[0].length),
          `Expected a number, found ${quote(match[0])}.`,
          SAVE_AGAIN,
        );
      }
      numbers.push(value);
    }
    const points = Math.floor(numbers.length / stride);
    const declared = Number(field('No\\. Points'));
    if (points !== declared) {
      report.warn(
        placeAt(start),
        `The plot declares ${declared} points and has ${points}.`,
        'Check that the file is whole.',
      );
    }
    const column = (variable: number, parts: number) => {
      const data = new Float64Array(points * parts);
      for (let point = 0; point < points; point++) {
        for (let part = 0; part < Math.min(parts, width); part++) {
          data[point * parts + part] = numbers[point * stride + 1 + variable * width + part];
        }
      }
      return data;
    };
    return points === 0 ? [] : [assemble(type, names, column)];
  });
}

function assemble(
  type: Waves['type'],
  names: string[],
  column: (variable: number, parts: number) => Float64Array,
): Waves {
  const entries = names.map((name, variable) => [name, column(variable, type === 'ac' ? 2 : 1)] as const);
  if (type === 'op')
    return { type, sweepName: '', sweep: Float64Array.of(0), signals: Object.fromEntries(entries) };
  const sweepName = names[0].replace(/^[vi]\((.*)\)$/, '$1').replace('temp-sweep', 'temp');
  // LTspice marks some times with a minus sign.
  const sweep = type === 'tran' ? column(0, 1).map(Math.abs) : column(0, 1);
  return { type, sweepName, sweep, signals: Object.fromEntries(entries.slice(1)) };
}

function signalName(written: string, unit: string): string {
  const name = normaliseSignal(written).replace(/^i\([a-z]\.(?=x)/, 'i(');
  if (name.includes('(')) return name;
  return unit === 'voltage' ? `v(${name})` : unit === 'current' ? `i(${name})` : name;
}

export function writeRaw(title: string, waves: Waves[]): string {
  return joined(rawPieces(title, waves));
}

export function* rawPieces(title: string, waves: Waves[]): Generator<string, void> {
  for (const plot of waves) yield* gathered(linesOf(title.replace(/\s+/g, ' '), plot));
}

function* linesOf(title: string, { type, sweepName, sweep, signals }: Waves): Generator<string, void> {
  const complex = type === 'ac';
  const columns = Object.values(signals);
  const variables = Object.keys(signals).map(
    (name) => `${name}\t${name.startsWith('i(') ? 'current' : 'voltage'}`,
  );
  if (type !== 'op') variables.unshift(`${sweepName}\t${sweepUnit(type, sweepName)}`);
  const header = [
    `Title: ${title}`,
    'Date: unknown',
    `Plotname: ${PLOTS[type].title}`,
    `Flags: ${complex ? 'complex' : 'real'}`,
    `No. Variables: ${variables.length}`,
    `No. Points: ${sweep.length}`,
    'Variables:',
    ...variables.map((variable, index) => `\t${index}\t${variable}`),
    'Values:',
  ];
  yield `${header.join('\n')}\n`;
  for (const [point, at] of sweep.entries()) {
    const values = columns.map((data) =>
      complex ? `${data[2 * point]},${data[2 * point + 1]}` : data[point],
    );
    if (type !== 'op') values.unshift(complex ? `${at},0` : at);
    yield ` ${point}\t${values.join('\n\t')}\n\n`;
  }
}

function sweepUnit(type: Waves['type'], name: string): string {
  if (type !== 'dc') return name;
  return name.startsWith('v') ? 'voltage' : name.startsWith('i') ? 'current' : 'notype';
}
