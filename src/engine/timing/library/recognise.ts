/** Finds a cell's pins and function from its transistors, taken as switches. */
import { GROUND, type Circuit } from '../../circuit/circuit';

export interface Port {
  name: string;
  node: number;
}

/** A combinational cell, alone in its circuit. */
export interface CellCircuit {
  circuit: Circuit;
  supplies: number[];
  grounds: number[];
  inputs: Port[];
  /** Row r of `truth` sets input p to bit p of r. */
  outputs: (Port & { truth: boolean[] })[];
}

export const MOST_INPUTS = 8;

interface Switch {
  on: boolean;
  drain: number;
  gate: number;
  source: number;
  bulk: number;
}

/** `outside` are the ports and global nodes. A string says why the cell cannot be used. */
export function recognise(circuit: Circuit, outside: Port[]): CellCircuit | string {
  const netOf = joinResistors(circuit);
  const switches = circuit.elements.flatMap((element): Switch[] => {
    if (element.kind !== 'mosfet') return [];
    const [drain, gate, source, bulk] = element.nodes.map(netOf);
    return [{ on: element.model.type === 'nmos', drain, gate, source, bulk }];
  });
  if (switches.length === 0) return 'it has no MOS transistors';

  const roleOf = ({ node }: Port) => {
    const net = netOf(node);
    const body = switches.find(({ bulk }) => bulk === net);
    const channels = switches.filter(({ drain, source }) => drain === net || source === net);
    if (net === netOf(GROUND)) return 'ground';
    if (body) return body.on ? 'ground' : 'supply';
    if (channels.length === 0) return switches.some(({ gate }) => gate === net) ? 'input' : 'unused';
    if (channels.some(({ on }) => on !== channels[0].on)) return 'output';
    return channels[0].on ? 'ground' : 'supply';
  };
  const [supplies, grounds, inputs, outputs] = ['supply', 'ground', 'input', 'output'].map((role) =>
    outside.filter((port) => port.node !== GROUND && roleOf(port) === role),
  );
  if (supplies.length === 0) return 'no pin supplies its PMOS transistors';
  if (outputs.length === 0) return 'no pin is driven both up and down';
  if (inputs.length > MOST_INPUTS) return `it has more than ${MOST_INPUTS} inputs`;

  const truths = outputs.map((): boolean[] => []);
  for (let row = 0; row < 2 ** inputs.length; row++) {
    const levels = new Map([[netOf(GROUND), false]]);
    for (const { node } of grounds) levels.set(netOf(node), false);
    for (const { node } of supplies) levels.set(netOf(node), true);
    inputs.forEach(({ node }, pin) => levels.set(netOf(node), (row & (1 << pin)) !== 0));
    if (!settle(switches, levels)) return 'its pull-up and pull-down can conduct at once';
    for (const [index, { node }] of outputs.entries()) {
      const level = levels.get(netOf(node));
      if (level !== undefined) truths[index].push(level);
      else if (switches.some(({ gate }) => !levels.has(gate))) return 'it is sequential';
      else return 'its output can float';
    }
  }
  return {
    circuit,
    supplies: supplies.map(({ node }) => node),
    grounds: grounds.map(({ node }) => node),
    inputs,
    outputs: outputs.map((port, index) => ({ ...port, truth: truths[index] })),
  };
}

/** Spreads levels through the switches that are known to be on. A stored bit never gets one. False on a fight. */
function settle(switches: Switch[], levels: Map<number, boolean>): boolean {
  for (let known = 0; known < levels.size;) {
    known = levels.size;
    for (const { on, drain, gate, source } of switches) {
      if (levels.get(gate) !== on) continue;
      const level = levels.get(drain) ?? levels.get(source);
      if (level === undefined) continue;
      if (levels.get(source) === !level) return false;
      levels.set(drain, level).set(source, level);
    }
  }
  return true;
}

/** The resistors of an extracted cell are wires to its logic. */
function joinResistors({ nodes, elements }: Circuit): (node: number) => number {
  const parent = [...nodes.keys()];
  const root = (node: number) => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (const { kind, nodes: ends } of elements)
    if (kind === 'resistor') parent[root(ends[0])] = root(ends[1]);
  return root;
}
