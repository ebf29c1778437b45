/** Small signals about the operating point: (G + jωC) x = b. */
import { ComplexLu } from '../../sparse/complex-lu';
import { reactivePart, resistivePart } from '../equations/reading';
import { AnalysisFailure, shortNumber } from '../finding';
import { OperatingPoint } from './operating-point';
import type { Run } from './run';

export function* ac(run: Run, frequencies: number[]): Generator<void, void> {
  const { newton, work, readings, recording } = run;
  const { equations } = newton;
  const { nonlinear, sources, unknowns } = equations;
  if (nonlinear.devices.length > 0) {
    yield* new OperatingPoint(newton, work).find('operating point for the AC analysis');
    newton.restart(false);
  }
  work.phase = 'AC sweep';
  const conductance = new Float64Array(equations.pattern.row.length);
  const leaks = equations.leaks(!frequencies.includes(0));
  const dispersive = nonlinear.devices.filter((device) => 'atFrequency' in device);
  equations.matrix(conductance, 0, leaks);
  const { capacitance } = nonlinear.sum;
  const susceptance = capacitance.slice();
  const drive = [equations.vector(), equations.vector()];
  for (const { from, to, phasor } of sources.all) {
    drive.forEach((part, k) => {
      part[from] -= phasor[k];
      part[to] += phasor[k];
    });
  }
  const [real, imaginary] = [equations.vector(), equations.vector()];
  const solver = new ComplexLu(equations.pattern);
  for (const [at, frequency] of frequencies.entries()) {
    const angular = 2 * Math.PI * frequency;
    if (dispersive.length > 0) {
      for (const device of dispersive) device.atFrequency?.(angular);
      nonlinear.sumAfresh();
      equations.matrix(conductance, 0, leaks);
    }
    for (let slot = 0; slot < capacitance.length; slot++) susceptance[slot] = angular * capacitance[slot];
    work.stats.factorisations++;
    if (!solver.factor(conductance, susceptance)) {
      const unknown = solver.singularColumn + 1;
      throw new AnalysisFailure(
        `The AC analysis stopped at ${shortNumber(frequency)} Hz. The matrix is singular: nothing determines ${unknowns.describe(unknown)}.`,
        unknowns.ownerOf(unknown),
      );
    }
    real.set(drive[0]);
    imaginary.set(drive[1]);
    solver.solve(real.subarray(1), imaginary.subarray(1));
    real[0] = imaginary[0] = 0;
    readings.forEach((reading, k) => {
      if (reading.kind === 'source') return recording.point.set(reading.source.phasor, 2 * k);
      recording.point[2 * k] = resistivePart(reading, real) - angular * reactivePart(reading, imaginary);
      recording.point[2 * k + 1] = resistivePart(reading, imaginary) + angular * reactivePart(reading, real);
    });
    recording.append(frequency);
    work.stats.factorNonzeros = solver.stats.nonzeros;
    work.fraction = (at + 1) / frequencies.length;
    if (work.spend(4 * capacitance.length)) yield;
  }
}
