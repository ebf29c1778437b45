/** A circuit with its subcircuits expanded and its parameters evaluated. SI units; names in lower case. */
import type { Expression } from '../expression/expression';

export const GROUND = 0;

export interface Circuit {
  title: string;
  /** Node 0 is ground. Inside a subcircuit instance a name carries its path: `x1.x2.out`. */
  nodes: string[];
  elements: Element[];
  /** Scope 0 is the top level. */
  scopes: Scope[];
  analyses: Analysis[];
  /** From `.tf`. */
  transfers?: Transfer[];
  settings: Settings;
  /** From `.ic`, and from `.nodeset`. */
  initial: NodeVoltage[];
  guesses: NodeVoltage[];
}

/** The small-signal DC response of `output` to a source, by index into `elements`. */
export interface Transfer {
  name: string;
  output: Probe;
  source: number;
}

/** One instance of a subcircuit. */
export interface Scope {
  path: string;
  subcircuit: string;
  parent: number;
  /** The node that each port is joined to. */
  ports?: Map<string, number>;
}

export interface NodeVoltage {
  node: number;
  volts: number;
}

/** What `.options` and `.temp` set. What they leave out has SPICE's default. Temperatures are in °C. */
export interface Settings {
  method?: 'trapezoidal' | 'gear' | 'euler';
  reltol?: number;
  abstol?: number;
  vntol?: number;
  chgtol?: number;
  trtol?: number;
  gmin?: number;
  itl1?: number;
  itl2?: number;
  itl4?: number;
  temp?: number;
  tnom?: number;
}

/** A source's or a resistor's value, by index into `elements`, or the temperature. */
export interface Sweep {
  target: number | 'temperature';
  values: number[];
}

export type Analysis =
  | { type: 'op' }
  /** The first sweep is the inner one. */
  | { type: 'dc'; sweeps: Sweep[] }
  | { type: 'ac'; frequencies: number[] }
  | { type: 'tran'; step: number; stop: number; start: number; maxStep?: number; uic: boolean };

/** Times left out take their defaults from the transient analysis. A pulse with no period fires once. */
export type Stimulus =
  | {
      shape: 'pulse';
      low: number;
      high: number;
      delay: number;
      rise?: number;
      fall?: number;
      width?: number;
      period?: number;
    }
  | {
      shape: 'sin';
      offset: number;
      amplitude: number;
      frequency?: number;
      delay: number;
      damping: number;
      degrees: number;
    }
  | {
      shape: 'exp';
      low: number;
      high: number;
      riseDelay: number;
      riseTime?: number;
      fallDelay?: number;
      fallTime?: number;
    }
  | { shape: 'pwl'; times: number[]; values: number[]; delay: number; repeatFrom?: number };

/** A `.model` card, with its parameters as written. Elements that name one card share the object. */
export interface Model {
  name: string;
  type: 'd' | 'npn' | 'pnp' | 'nmos' | 'pmos' | 'sw' | 'csw';
  level: number;
  parameters: Record<string, number>;
}

/** A current is that which enters the element's first node. */
export type Probe = { node: number; reference: number } | { element: number };

export type Device =
  | { kind: 'resistor'; resistance: number; tc1: number; tc2: number }
  | { kind: 'capacitor'; capacitance: number; initial?: number }
  /** `resistance` is in series. */
  | { kind: 'inductor'; inductance: number; initial?: number; resistance?: number }
  /** A lossless transmission line. Its nodes are those of one port, then those of the other. */
  | { kind: 'line'; impedance: number; delay: number }
  /** It has no nodes. Its inductors are no array, which would be a third of its size: there may be millions. */
  | { kind: 'coupling'; first: number; second: number; k: number }
  | {
      kind: 'voltage' | 'current';
      dc?: number;
      ac?: { magnitude: number; degrees: number };
      stimulus?: Stimulus;
    }
  /** E, F, G and H: the output is `gain` times the control. */
  | { kind: 'controlled'; output: 'voltage' | 'current'; control: Probe; gain: number }
  /** B, and polynomial or tabled sources. Its names are `time`, `temper` and the keys of `inputs`. */
  | { kind: 'behavioural'; output: 'voltage' | 'current'; expression: Expression; inputs: Map<string, Probe> }
  | { kind: 'switch'; model: Model; control: Probe; initiallyOn: boolean }
  /** Nodes: anode, cathode; collector, base, emitter, substrate; drain, gate, source, bulk. */
  | {
      kind: 'diode' | 'bjt' | 'mosfet';
      model: Model;
      parameters: Record<string, number>;
      off: boolean;
      initial?: number[];
    };

export type Element = Device & {
  /** With its path: `x1.m3`. */
  name: string;
  nodes: number[];
  scope: number;
};
