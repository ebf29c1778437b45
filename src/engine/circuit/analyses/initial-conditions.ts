import { GROUND } from '../circuit';
import type { Newton } from '../newton';

/** For `uic`: sets the unknowns and the charges from `.ic` and `IC=`, with zero for whatever they leave out. */
export function imposeInitialConditions(newton: Newton, charges: Float64Array): void {
  const { x, equations } = newton;
  const { circuit, unknowns, nonlinear, conditions } = equations;
  for (const { node, volts } of [...circuit.guesses, ...circuit.initial]) x[node] = volts;
  for (const device of nonlinear.devices) {
    // An inner node starts at the voltage of the terminal that it lies behind.
    circuit.elements[device.element].nodes.forEach((node, t) => {
      const inner = device.companion.terminals[t];
      if (unknowns.ownerOf(inner) === device.element && !unknowns.isCurrent(inner)) x[inner] = x[node];
    });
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
