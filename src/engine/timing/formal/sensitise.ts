/** What a path asks of its side inputs. */
import { RISE, type Logic } from '../cells';
import type { Hop } from '../netlist';
import type { SideInput } from './findings';
import type { Frame } from './formula';
import { cofactor, primesOf } from './primes';

export interface Requirement {
  literal: number;
  gate: number;
  sides: SideInput[];
}

export const nodeOfHop = ({ net, edge }: Hop) => 2 * net + edge;

/** Each gate's output must follow the path's pin, in the path's direction: its Boolean difference, with a sign. */
export function requirementsOf(frame: Frame, hops: Hop[]): Requirement[] {
  const { driver, types, gateType, firstInput, inputs } = frame.netlist;
  return hops.slice(1).flatMap((hop, index): Requirement[] => {
    const gate = driver[hop.net];
    const { logic, pins } = types[gateType[gate]];
    if (!logic) return [{ literal: frame.reaches(nodeOfHop(hop)), gate, sides: [] }];
    const follows = hops[index].edge === hop.edge;
    const passes: Logic = {
      op: 'and',
      of: [cofactor(logic, hop.pin, follows), { op: 'not', of: cofactor(logic, hop.pin, !follows) }],
    };
    const netOf = (pin: number) => inputs[firstInput[gate] + pin];
    const cubes = primesOf(passes, true);
    const forced = cubes?.[0]?.filter((literal) => cubes.every((cube) => cube.includes(literal))) ?? [];
    const requirements = forced.map((literal): Requirement => {
      const side = { gate, pin: literal >> 1, net: netOf(literal >> 1), value: (literal & 1) === RISE };
      return { literal: frame.reaches(2 * side.net + (literal & 1)), gate, sides: [side] };
    });
    if (cubes?.length === 1) return requirements;
    const sides = [...pins.keys()]
      .filter((pin) => pin !== hop.pin && !forced.some((literal) => literal >> 1 === pin))
      .map((pin) => ({ gate, pin, net: netOf(pin) }));
    // The forced pins are set apart, so that a conflict names only what takes part in it.
    const rest = forced.reduce<Logic>(
      (of, literal) => cofactor(of, literal >> 1, (literal & 1) === RISE),
      passes,
    );
    return [
      ...requirements,
      { literal: frame.formula.encode(rest, (pin) => frame.high(netOf(pin))), gate, sides },
    ];
  });
}
