import { GROUND } from '../circuit';
import type { Newton } from '../newton';

/** For `uic`: sets the unknowns and the charges from `.ic` and `IC=`, with zero for whatever they leave out. */
export function imposeInitialConditions(newton: Newton, charges: Float64Array): void {
  const { x, equations } = newton;
  const { circuit, unknowns, nonlinear, conditions } = equations;
  for (const { node, volts } of [...circuit.guesses, ...circuit.initial]) x[node] = volts;
  for (const [inner, outer] of unknowns.outerNode) x[inner] = x[outer];
  for (const device of nonlinear.devices) {
    device.impose?.(x);
    x[GROUND] = 0;
  }
  circuit.elements.forEach((element, index) => {
    if (element.kind === 'inductor') x[unknowns.branch[index]] = element.initial ?? 0;
  });
  newton.restart(false);
  nonlinear.accept(x, conditions);
  equations.charges(x, charges);
  circuit.elements.forEach((element, index) => {
    if (element.kind !== 'capacitor' || element.initial === undefined) return;
    const [a, b] = unknowns.nodesOf(index);
    const extra = element.capacitance * (element.initial - (x[a] - x[b]));
    charges[a] += extra;
    charges[b] -= extra;
  });
}
