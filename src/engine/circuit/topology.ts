/** Which nodes the elements join. */
import { type Circuit, type Element, GROUND } from './circuit';

export class NodeSets {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count).map((_, node) => node);
  }

  find(node: number): number {
    const { parent } = this;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  }

  /** False if they were joined already. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[first] = second;
    return first !== second;
  }
}

/** Whether it fixes the voltage across itself at DC. Its current is then an unknown. */
export function setsVoltage(element: Element): boolean {
  if (element.kind === 'controlled' || element.kind === 'behavioural') return element.output === 'voltage';
  return element.kind === 'voltage' || element.kind === 'inductor';
}

export function setsCurrent(element: Element): boolean {
  return element.kind === 'current' || ('output' in element && element.output === 'current');
}

/** A current source that senses its own voltage is a resistor. */
function sensesItself(element: Element): boolean {
  const [a, b] = element.nodes;
  const probes =
    element.kind === 'behavioural'
      ? [...element.inputs.values()]
      : 'control' in element
        ? [element.control]
        : [];
  return probes.some(
    (probe) => 'node' in probe && probe.node !== GROUND && (probe.node === a || probe.node === b),
  );
}

/** The groups of nodes with no path to ground. */
export function floatingGroups(circuit: Circuit, throughCapacitors: boolean): number[][] {
  const sets = new NodeSets(circuit.nodes.length);
  for (const element of circuit.elements) {
    const { kind, nodes } = element;
    if (kind === 'coupling' || (setsCurrent(element) && !sensesItself(element))) continue;
    if (kind === 'capacitor' && !(throughCapacitors && element.capacitance !== 0)) continue;
    if (kind === 'line') {
      sets.join(nodes[0], nodes[2]);
      sets.join(nodes[1], nodes[3]);
      if (!throughCapacitors) continue;
    }
    sets.join(nodes[0], nodes[kind === 'mosfet' ? 3 : 1]);
    if (kind === 'mosfet' || kind === 'bjt') sets.join(nodes[0], nodes[2]);
    if (kind === 'bjt' && nodes[3]) sets.join(nodes[0], nodes[3]);
  }
  const groups = new Map<number, number[]>();
  for (let node = 1; node < circuit.nodes.length; node++) {
    const root = sets.find(node);
    if (root === sets.find(GROUND)) continue;
    if (!groups.get(root)?.push(node)) groups.set(root, [node]);
  }
  return [...groups.values()];
}
