/** Clauses for the circuit's logic, written only for the cones that are asked about. */
import type { Logic } from '../cells';
import type { Netlist } from '../netlist';
import type { Truth } from './findings';
import type { Solver } from './solver';

/** A literal that always holds. */
export const TRUE = 1;
const CONFLICTS_PER_STEP = 100;

export class Formula {
  variables = TRUE;
  /** Rounded up to whole steps. */
  conflicts = 0;

  constructor(readonly solver: Solver) {
    solver.add([TRUE]);
  }

  variable(): number {
    return ++this.variables;
  }

  add(clause: number[]): void {
    if (!clause.includes(TRUE)) this.solver.add(clause);
  }

  *solve(assumptions: number[], conflicts: number): Generator<void, Truth> {
    for (let left = conflicts; left > 0; left -= CONFLICTS_PER_STEP) {
      const step = Math.min(left, CONFLICTS_PER_STEP);
      const truth = this.solver.solve(assumptions, step);
      this.conflicts += step;
      yield;
      if (truth !== 'unknown') return truth;
    }
    return 'unknown';
  }

  /** Tseitin's encoding: a literal equal to the logic of the pins' literals. */
  encode(logic: Logic, pin: (index: number) => number): number {
    if (logic.op === 'input') return pin(logic.pin);
    if (logic.op === 'constant') return logic.value ? TRUE : -TRUE;
    if (logic.op === 'not') return -this.encode(logic.of, pin);
    const parts = logic.of.map((part) => this.encode(part, pin));
    if (logic.op === 'xor') return parts.reduce((a, b) => this.differ(a, b), -TRUE);
    return logic.op === 'and' ? this.all(parts) : -this.all(parts.map((part) => -part));
  }

  all(parts: number[]): number {
    if (parts.length === 1) return parts[0];
    const result = this.variable();
    for (const part of parts) this.add([-result, part]);
    this.add([result, ...parts.map((part) => -part)]);
    return result;
  }

  private differ(a: number, b: number): number {
    if (a === -TRUE) return b;
    const result = this.variable();
    for (const sign of [1, -1]) {
      this.add([-result, sign * a, sign * b]);
      this.add([result, sign * a, -sign * b]);
    }
    return result;
  }
}

/** The settled values of the nets under one pattern. */
export class Frame {
  private readonly literals: Int32Array;

  constructor(
    readonly netlist: Netlist,
    readonly formula: Formula,
  ) {
    this.literals = new Int32Array(netlist.driver.length);
    for (const { net, value } of netlist.constants) this.literals[net] = value ? TRUE : -TRUE;
  }

  /** The net is 1. */
  high(net: number): number {
    if (this.literals[net] === 0) this.encodeCone(net);
    return this.literals[net];
  }

  /** The net has the value that the edge leads to. A node is `2 × net + edge`. */
  reaches(node: number): number {
    return node & 1 ? -this.high(node >> 1) : this.high(node >> 1);
  }

  /** In the solver's model. A net outside the cones is 0. */
  value(net: number): number {
    return Number(this.literals[net] !== 0 && this.formula.solver.holds(this.literals[net]));
  }

  pattern(): Uint8Array {
    return Uint8Array.from(this.netlist.starts, ({ net }) => this.value(net));
  }

  private encodeCone(root: number): void {
    const { literals, formula } = this;
    const { driver, types, gateType, firstInput, inputs } = this.netlist;
    const stack = [root];
    while (stack.length > 0) {
      const net = stack[stack.length - 1];
      const gate = driver[net];
      const logic = gate < 0 ? undefined : types[gateType[gate]].logic;
      const height = stack.length;
      if (logic && literals[net] === 0)
        for (let pin = types[gateType[gate]].pins.length - 1; pin >= 0; pin--)
          if (literals[inputs[firstInput[gate] + pin]] === 0) stack.push(inputs[firstInput[gate] + pin]);
      if (stack.length > height) continue;
      stack.pop();
      if (literals[net] !== 0) continue;
      literals[net] = logic
        ? formula.encode(logic, (pin) => literals[inputs[firstInput[gate] + pin]])
        : formula.variable();
    }
  }
}
