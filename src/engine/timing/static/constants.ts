/** Tied nets, and the pins that they make irrelevant. No path runs through those. */
import type { Logic } from '../cells';
import type { Netlist } from '../netlist';

/** By place in `inputs`: 1 where the pin cannot move its gate. */
export function deadPins({
  constants,
  driver,
  types,
  gateType,
  gateOutput,
  firstInput,
  inputs,
}: Netlist): Uint8Array {
  const dead = new Uint8Array(inputs.length);
  const tied = new Int8Array(driver.length).fill(-1);
  for (const { net, value } of constants) tied[net] = Number(value);
  for (let gate = 0; gate < gateOutput.length; gate++) {
    const { logic, pins } = types[gateType[gate]];
    const first = firstInput[gate];
    let anyTied = pins.length === 0;
    for (let pin = 0; pin < pins.length; pin++) anyTied ||= tied[inputs[first + pin]] >= 0;
    if (!anyTied || !logic) continue;
    const left = fold(logic, (pin) => tied[inputs[first + pin]]);
    dead.fill(1, first, first + pins.length);
    if (typeof left === 'boolean') tied[gateOutput[gate]] = Number(left);
    else for (const pin of left) dead[first + pin] = 0;
  }
  return dead;
}

/** The value, or else the pins that it still depends on. */
function fold(logic: Logic, valueOf: (pin: number) => number): boolean | number[] {
  if (logic.op === 'constant') return logic.value;
  if (logic.op === 'input') return valueOf(logic.pin) < 0 ? [logic.pin] : valueOf(logic.pin) === 1;
  if (logic.op === 'not') {
    const inner = fold(logic.of, valueOf);
    return typeof inner === 'boolean' ? !inner : inner;
  }
  const parts = logic.of.map((part) => fold(part, valueOf));
  const controlling = logic.op === 'or';
  if (logic.op !== 'xor' && parts.includes(controlling)) return controlling;
  const free = parts.filter((part) => typeof part !== 'boolean').flat();
  if (free.length > 0) return free;
  return logic.op === 'xor' ? parts.filter(Boolean).length % 2 === 1 : !controlling;
}
