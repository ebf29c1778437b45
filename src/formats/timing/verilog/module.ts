import type { Fault } from '../../fault';
import { CONSTANT_NAMES, type Port } from '../design';
import { MAX_BUS_WIDTH, MAX_EXPANSION } from '../limits';
import type { Scanner } from './scanner';

/** Its bits are consecutive nets, from index `left` to `right`. */
export interface Bus {
  first: number;
  left: number;
  right: number;
}

export const PRIMITIVE = 0;
export const NAMED_TYPE = 1;
export const REGISTER = 2;

export const widthOf = ({ left, right }: Omit<Bus, 'first'>): number => Math.abs(left - right) + 1;

/** A module with its buses split into nets. Bits are listed most significant first. */
export class Module {
  readonly netNames = [...CONSTANT_NAMES];
  readonly signals = new Map<string, number | Bus>();
  readonly parameters = new Map<string, number>();
  /** In the header's order; undefined until it is declared. */
  readonly ports = new Map<
    string,
    { direction: Port['direction']; bits: number[]; site: number } | undefined
  >();
  /** Pairs of nets that are one. */
  readonly aliases: number[] = [];

  readonly kinds: number[] = [];
  readonly types: string[] = [];
  readonly names: string[] = [];
  readonly sites: number[] = [];
  readonly firstConnection = [0];
  /** By connection; empty if it is by position. */
  readonly pinNames: string[] = [];
  readonly firstBit = [0];
  readonly bits: number[] = [];

  /** The types that an instance gives `#(...)` to, and where. */
  readonly overrides = new Map<string, number>();
  /** Why it could not be read. That is an error only if it is used. */
  fault?: Fault;
  /** Where x or z was first read as 0. */
  unknownValue?: number;

  constructor(
    readonly name: string,
    readonly site: number,
    private readonly scanner: Scanner,
    private readonly budget: { spent: number },
  ) {}

  /** Counts bits that one token stands for. */
  spend(width: number): void {
    if (!(width <= MAX_BUS_WIDTH))
      throw this.scanner.fault(`A bus may be ${MAX_BUS_WIDTH} bits wide at most.`, 'Split it.');
    if ((this.budget.spent += width) > MAX_EXPANSION) {
      throw this.scanner.fault(
        `The buses expand to more than ${MAX_EXPANSION} bits.`,
        'Time a part of the design.',
      );
    }
  }

  addNet(name: string): number {
    return this.netNames.push(name) - 1;
  }

  declare(name: string, range?: Omit<Bus, 'first'>): number | Bus {
    const first = this.netNames.length;
    if (range) {
      this.spend(widthOf(range));
      const step = range.left > range.right ? -1 : 1;
      for (let bit = 0; bit < widthOf(range); bit++) this.addNet(`${name}[${range.left + step * bit}]`);
    } else this.addNet(name);
    const signal = range ? { first, ...range } : first;
    this.signals.set(name, signal);
    return signal;
  }

  bitsOf(signal: number | Bus): number[] {
    if (typeof signal === 'number') return [signal];
    this.spend(widthOf(signal));
    return Array.from({ length: widthOf(signal) }, (_, bit) => signal.first + bit);
  }

  /** The bits pushed since the last connection make this one. */
  endConnection(pinName: string): void {
    this.pinNames.push(pinName);
    this.firstBit.push(this.bits.length);
  }

  endInstance(kind: number, type: string, name: string, site: number): void {
    this.kinds.push(kind);
    this.types.push(type);
    this.names.push(name);
    this.sites.push(site);
    this.firstConnection.push(this.pinNames.length);
  }

  /** Adds a gate or register on single nets, the output first. */
  addInstance(kind: number, type: string, name: string, site: number, nets: number[]): void {
    for (const net of nets) {
      this.bits.push(net);
      this.endConnection('');
    }
    this.endInstance(kind, type, name, site);
  }
}
