/** The built-in library as SPICE: a model card, and subcircuits whose ports are the inputs, the output and the supply. */
import type { Logic } from '../../../engine/timing/cells';
import {
  partsOf,
  primitiveLogic,
  primitiveName,
  primitivePins,
  type Primitive,
} from '../../../engine/timing/library/primitives';
import { staticCmos, SUPPLY } from '../../../engine/timing/library/static-cmos';

export const BUILT_IN_VOLTS = 1.8;

const SHARED = 'gamma=0.4 phi=0.8 tox=4.2n cgso=0.3n cgdo=0.3n cj=1m mj=0.4 cjsw=0.2n mjsw=0.3 pb=0.8';

/** Level 1, with gains low enough to stand for a 0.18 µm process's velocity saturation. It is no foundry's. */
export function modelCards(n = 'kiln_n', p = 'kiln_p'): string[] {
  return [
    `.model ${n} nmos level=1 vto=0.45 kp=120u lambda=0.08 ${SHARED}`,
    `.model ${p} pmos level=1 vto=-0.45 kp=52u lambda=0.1 ${SHARED}`,
  ];
}

/** In µm. */
const LENGTH = 0.2;
const DIFFUSION = 0.4;

/** `scale` is the deck's `.options scale`, which multiplies every length. */
export function gateSubcircuit(name: string, logic: Logic, pins: string[], drive = 1, scale = 1): string[] {
  const size = (value: number, power: number) =>
    `${Number((value / scale ** power).toPrecision(4))}${' up'[power]}`;
  const lines = staticCmos(logic, pins, 'Y', drive).map(({ type, drain, gate, source, width }, index) => {
    const [area, edge] = [size(width * DIFFUSION, 2), size(width + 2 * DIFFUSION, 1)];
    const shape = `w=${size(width, 1)} l=${size(LENGTH, 1)} ad=${area} as=${area} pd=${edge} ps=${edge}`;
    return `M${index + 1} ${drain} ${gate} ${source} ${type === 'p' ? SUPPLY : 0} kiln_${type} ${shape}`;
  });
  return [`.subckt ${name} ${pins.join(' ')} Y ${SUPPLY}`, ...lines, '.ends'];
}

/** Adds the gate's subcircuit, and those of its parts, to `defined`. Gives its name. */
export function definePrimitive(gate: Primitive, defined: Map<string, string[]>, scale = 1): string {
  const name = `kiln_${primitiveName(gate)}`;
  if (defined.has(name)) return name;
  const pins = primitivePins(gate);
  const parts = partsOf(gate);
  if (!parts) return (defined.set(name, gateSubcircuit(name, primitiveLogic(gate), pins, 1, scale)), name);
  const lines = [`.subckt ${name} ${pins.join(' ')} Y ${SUPPLY}`];
  const instance = (part: Primitive, inputs: string[], output: string) => {
    lines.push(`X${output} ${inputs.join(' ')} ${output} ${SUPPLY} ${definePrimitive(part, defined, scale)}`);
    return output;
  };
  const middle = parts.groups.map((group, index) =>
    group ? instance(group, pins.splice(0, group.fanIn), `g${index}`) : pins.splice(0, 1)[0],
  );
  instance(parts.last, middle, 'Y');
  defined.set(name, [...lines, '.ends']);
  return name;
}
