import type { Master } from './master';

export const OPEN = -1;
/** Nets 0 and 1 hold those values. */
export const CONSTANT_NAMES = ["1'b0", "1'b1"];

export interface Port {
  name: string;
  /** The name without its bit. */
  bus: string;
  direction: 'input' | 'output' | 'inout';
  net: number;
  site: number;
}

/** A flat netlist of cells, before it is checked and cut at its flip-flops. */
export class Design {
  readonly netNames = [...CONSTANT_NAMES];
  readonly ports: Port[] = [];
  readonly instanceNames: string[] = [];
  readonly masters: Master[] = [];
  readonly sites: number[] = [];
  /** Pin p of instance i is on net `pins[firstPin[i] + p]`, or OPEN. */
  readonly firstPin: number[] = [];
  readonly pins: number[] = [];
  private readonly parent = [0, 1];

  constructor(readonly name: string) {}

  addNet(name: string): number {
    this.parent.push(this.netNames.length);
    return this.netNames.push(name) - 1;
  }

  /** Returns where its pins begin. They are open. */
  addInstance(name: string, master: Master, site: number): number {
    const first = this.pins.length;
    this.instanceNames.push(name);
    this.masters.push(master);
    this.sites.push(site);
    this.firstPin.push(first);
    for (let pin = master.pins.length; pin > 0; pin--) this.pins.push(OPEN);
    return first;
  }

  /** The older net gives its name to both. */
  join(a: number, b: number): void {
    const [first, second] = [this.root(a), this.root(b)];
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }

  root(net: number): number {
    const { parent } = this;
    while (parent[net] !== net) net = parent[net] = parent[parent[net]];
    return net;
  }

  /** Moves every pin and port to the root of its net. */
  settle(): void {
    const { pins } = this;
    for (let at = 0; at < pins.length; at++) if (pins[at] !== OPEN) pins[at] = this.root(pins[at]);
    for (const port of this.ports) port.net = this.root(port.net);
  }

  netAt(instance: number, pin: number): number {
    return pin < 0 ? OPEN : this.pins[this.firstPin[instance] + pin];
  }

  pinName(instance: number, pin: number): string {
    return `${this.instanceNames[instance]}/${this.masters[instance].pins[pin].name}`;
  }
}
