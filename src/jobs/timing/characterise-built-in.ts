import type { Primitive } from '../../engine/timing/library/primitives';
import { Rig } from '../../engine/timing/library/rig';
import { Report } from '../../formats/diagnostic';
import { BUILT_IN_VOLTS, definePrimitive, modelCards } from '../../formats/timing/export/built-in-spice';
import { TransistorLibrary } from '../../formats/timing/transistor-cells';

/** A built-in gate, read from the same text that a replay's deck holds. */
export function primitiveRig(gate: Primitive): Rig {
  const defined = new Map<string, string[]>();
  const name = definePrimitive(gate, defined);
  const text = [...modelCards(), ...[...defined.values()].flat()].join('\n');
  const cell = new TransistorLibrary([{ name: 'built-in.sp', text }], new Report()).read(name, new Report());
  if (typeof cell === 'string') throw new Error(`${name} cannot be characterised: ${cell}.`);
  return new Rig(cell, cell.outputs[0], BUILT_IN_VOLTS);
}
