/** Numbers the unknowns. Index 0 is ground, and a node of the circuit keeps its index. */
import { type Circuit, GROUND, type Probe } from '../circuit';
import { setsVoltage } from '../topology';

export class Unknowns {
  /** By element: the unknown that is its current, or 0. */
  readonly branch: Int32Array;
  /** For an element whose current controls another and is no unknown: the node behind an ammeter put before it. */
  readonly metered = new Map<number, number>();
  /** The node in front of each node that lies behind a series resistance. */
  readonly outerNode = new Map<number, number>();
  private readonly owners: number[] = [];
  /** Empty for a current. */
  private readonly labels: string[] = [];

  constructor(private readonly circuit: Circuit) {
    const { elements } = circuit;
    this.branch = new Int32Array(elements.length);
    elements.forEach((element, index) => {
      if (setsVoltage(element)) this.branch[index] = this.add(index, '');
    });
    for (const element of elements) {
      if ('control' in element) this.meter(element.control);
      if ('inputs' in element) element.inputs.forEach((probe) => this.meter(probe));
    }
  }

  /** Counts ground. */
  get count(): number {
    return this.circuit.nodes.length + this.owners.length;
  }

  add(element: number, label: string): number {
    this.owners.push(element);
    this.labels.push(label);
    return this.count - 1;
  }

  /** The nodes that an element's own equations use. */
  nodesOf(element: number): number[] {
    const { nodes } = this.circuit.elements[element];
    const inner = this.metered.get(element);
    return inner === undefined ? nodes : [inner, ...nodes.slice(1)];
  }

  /** The two unknowns whose difference is a controlling quantity. */
  sensed(probe: Probe): [plus: number, minus: number] {
    return 'node' in probe ? [probe.node, probe.reference] : [this.branch[probe.element], GROUND];
  }

  isCurrent(unknown: number): boolean {
    return unknown >= this.circuit.nodes.length && this.labels[unknown - this.circuit.nodes.length] === '';
  }

  ownerOf(unknown: number): number | undefined {
    return this.owners[unknown - this.circuit.nodes.length];
  }

  describe(unknown: number): string {
    const { nodes, elements } = this.circuit;
    if (unknown < nodes.length) return `node ${nodes[unknown]}`;
    const extra = unknown - nodes.length;
    const label = this.labels[extra];
    return `the ${label ? `inner ${label}` : 'current'} of ${elements[this.owners[extra]].name}`;
  }

  private meter(probe: Probe): void {
    if ('node' in probe || this.branch[probe.element] !== 0) return;
    this.branch[probe.element] = this.add(probe.element, '');
    this.metered.set(probe.element, this.add(probe.element, 'terminal'));
  }
}
