/** Waves cross to the page a tail at a time, and are joined again there. */
import type { Waves } from '../../engine/circuit/waves';

interface Part extends Omit<Waves, 'sweep' | 'signals'> {
  analysis: number;
  points: number;
  /** Only in an analysis's first part. */
  names?: string[];
}

export interface WaveTail {
  parts: Part[];
  /** For each part, its new sweep values and then each signal's. */
  data: Float64Array<ArrayBuffer>;
  /** Filled in on the page: everything so far. */
  joined?: Waves[];
}

const widthOf = ({ type }: Pick<Waves, 'type'>) => (type === 'ac' ? 2 : 1);

/** Returns a function that cuts off what was recorded since its last call. */
export function tailCutter(): (all: Waves[]) => WaveTail {
  const sent: number[] = [];
  return (all) => {
    const pieces: Float64Array[] = [];
    const parts = all.flatMap(({ sweep, signals, ...header }, analysis) => {
      const from = sent.at(analysis);
      if (from === sweep.length) return [];
      sent[analysis] = sweep.length;
      pieces.push(sweep.subarray(from));
      for (const values of Object.values(signals))
        pieces.push(values.subarray((from ?? 0) * widthOf(header)));
      return [
        {
          ...header,
          analysis,
          points: sweep.length - (from ?? 0),
          names: from === undefined ? Object.keys(signals) : undefined,
        },
      ];
    });
    const data = new Float64Array(pieces.reduce((total, { length }) => total + length, 0));
    pieces.reduce((offset, piece) => (data.set(piece, offset), offset + piece.length), 0);
    return { parts, data };
  };
}

/** Returns a function that adds a tail to those before it. */
export function tailJoiner(): (tail: WaveTail) => WaveTail {
  const joined: Waves[] = [];
  return ({ parts, data }) => {
    let offset = 0;
    const extend = (earlier: Float64Array | undefined, count: number) =>
      appended(earlier, data.subarray(offset, (offset += count)));
    for (const { analysis, points, names, ...header } of parts) {
      const before = joined.at(analysis);
      const sweep = extend(before?.sweep, points);
      const signals = (names ?? Object.keys(before?.signals ?? {})).map(
        (name) => [name, extend(before?.signals[name], points * widthOf(header))] as const,
      );
      joined[analysis] = { ...header, sweep, signals: Object.fromEntries(signals) };
    }
    return { parts: [], data: new Float64Array(), joined: [...joined] };
  };
}

/** Grows into the spare room behind `values`, and doubles that room when it runs out. */
function appended(values: Float64Array = new Float64Array(), more: Float64Array): Float64Array {
  const length = values.length + more.length;
  const fits = values.buffer.byteLength >= length * Float64Array.BYTES_PER_ELEMENT;
  const grown = fits
    ? new Float64Array(values.buffer, 0, length)
    : new Float64Array(length + values.length).subarray(0, length);
  if (!fits) grown.set(values);
  grown.set(more, values.length);
  return grown;
}
