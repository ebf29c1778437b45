import type { Circuit, Sweep } from '../circuit';
import { shortNumber } from '../finding';
import { OperatingPoint } from './operating-point';
import type { Run } from './run';

export function sweepName(circuit: Circuit, { target }: Sweep): string {
  return target === 'temperature' ? 'temp' : circuit.elements[target].name;
}

/** The same object if the sweep's target is a source, which needs no new equations. */
function withValue(circuit: Circuit, { target }: Sweep, value: number): Circuit {
  if (target === 'temperature') {
    return circuit.settings.temp === value
      ? circuit
      : { ...circuit, settings: { ...circuit.settings, temp: value } };
  }
  const element = circuit.elements[target];
  if (element.kind !== 'resistor' || element.resistance === value) return circuit;
  return { ...circuit, elements: circuit.elements.with(target, { ...element, resistance: value }) };
}

export function pointCount(sweeps: Sweep[]): number {
  return sweeps.reduce((count, sweep) => count * sweep.values.length, 1);
}

/** With no sweeps, this is the operating point. */
export function* dcSweep(run: Run, sweeps: Sweep[]): Generator<void, void> {
  const { work } = run;
  const total = pointCount(sweeps);
  let point = new OperatingPoint(run.newton, work);
  for (let at = 0; at < total; at++) {
    const values = sweeps.map(
      (sweep, k) => sweep.values[Math.floor(at / pointCount(sweeps.slice(0, k))) % sweep.values.length],
    );
    const before = run.newton.equations.circuit;
    const circuit = sweeps.reduce((changed, sweep, k) => withValue(changed, sweep, values[k]), before);
    if (circuit !== before) {
      run.revalue(circuit);
      point = new OperatingPoint(run.newton, work);
      point.configure(0, 1);
      yield;
    }
    sweeps.forEach(({ target }, k) => {
      const source = target !== 'temperature' && run.newton.equations.sources.byElement.get(target);
      if (source) source.value = values[k];
    });
    const place = sweeps
      .map((sweep, k) => `${sweepName(circuit, sweep)} = ${shortNumber(values[k])}`)
      .join(', ');
    const what = place ? `DC solution at ${place}` : 'operating point';
    yield* at % (sweeps[0]?.values.length ?? 1) === 0 ? point.find(what) : point.follow(what);
    run.read();
    run.recording.append(values[0] ?? 0);
    work.fraction = (at + 1) / total;
    if (place) work.phase = 'DC sweep';
  }
}
