import type { Waves } from '../../../engine/circuit/waves';

const POINTS_AT_ONCE = 4096;

/** The analyses as a JSON list. A value of an `ac` is `[re, im]`. */
export function* wavesJson(all: Waves[]): Generator<string, void> {
  yield '[';
  for (const [at, waves] of all.entries()) {
    const { type, sweepName, outer, step, sweep, signals } = waves;
    const head = JSON.stringify({ type, sweepName, outer, step }).slice(0, -1);
    yield `${at > 0 ? ',' : ''}${head},"sweep":`;
    yield* list(sweep, false);
    yield ',"signals":{';
    let comma = '';
    for (const name of Object.keys(signals)) {
      yield `${comma}${JSON.stringify(name)}:`;
      yield* list(signals[name], type === 'ac');
      comma = ',';
    }
    yield '}}';
  }
  yield ']';
}

function* list(values: Float64Array, complex: boolean): Generator<string, void> {
  const points = complex ? values.length / 2 : values.length;
  if (points === 0) yield '[]';
  for (let from = 0; from < points; from += POINTS_AT_ONCE) {
    const to = Math.min(points, from + POINTS_AT_ONCE);
    const items: (number | number[])[] = [];
    for (let at = from; at < to; at++)
      items.push(complex ? [values[2 * at], values[2 * at + 1]] : values[at]);
    yield `${from === 0 ? '[' : ','}${JSON.stringify(items).slice(1, to === points ? undefined : -1)}`;
  }
}
