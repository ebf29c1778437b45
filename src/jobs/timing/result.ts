import type { LogicWave } from '../../drawing/timing/logic-waves';
import type { GateType } from '../../engine/timing/cells';
import type { Round, Truth } from '../../engine/timing/formal/findings';
import type { Netlist } from '../../engine/timing/netlist';
import type { Place } from '../../formats/source';
import type { Unapplied } from '../../formats/timing/constraints';
import type { ReplayDeck } from '../../formats/timing/export/deck';
import type { TimingOptions } from './options';
import type { Replay } from './replay-figures';

export interface TimingModel {
  netlist: Netlist;
  flipFlops: number;
  /** By net: where its driver is written. */
  places: (Place | undefined)[];
  /** What the options ask for, which decides the exports. */
  asked: { witness: boolean; unitDelay: boolean };
}

export interface ReportedHop {
  /** Its index among the netlist's nets. */
  net: number;
  name: string;
  /** The instance, cell and input pin that the edge came through. Absent at the start. */
  gate?: string;
  cell?: string;
  pin?: string;
  edge: 'rise' | 'fall';
  arrival: number;
  slew: number;
}

export interface ReportedPath {
  start: string;
  end: string;
  arrival: number;
  slack: number | null;
  /** In floating mode. */
  truth?: Truth;
  sensitisable?: Truth;
  /** Side inputs that cannot all let the path through. */
  conflict?: { net: number; name: string; gate: string; value?: boolean }[];
  hops: ReportedHop[];
}

export type Pattern = Record<string, number>;

export interface TimingResult {
  /** The analysis ran to its end, and the checker confirms any witness. A negative slack is still legal. */
  legal: boolean;
  unit: 'ns' | 'gates';
  gates: number;
  topological: number;
  /** By backward propagation. */
  backward: number;
  /** The least, or null if nothing is required. */
  slack: number | null;
  /** The nets of the longest path. */
  criticalPath: string[];
  /** By slack, or by arrival if nothing is required. */
  paths: ReportedPath[];
  /** The ends in equal bins of their slack, or of their arrival if nothing is required. */
  histogram: {
    from: number;
    width: number;
    counts: number[];
    /** The ends themselves, worst first, if they are few. */
    ends?: { name: string; value: number }[];
  };
  /** Null if only the bounds are known. */
  trueDelay?: number | null;
  trueDelayBounds?: { lower: number; upper: number };
  truePath?: ReportedPath;
  witness?: {
    delay: number;
    /** Of the same patterns without the multi-input tables. */
    singleInputDelay?: number;
    before: Pattern;
    after: Pattern;
    path?: ReportedPath;
  };
  rounds?: Round[];
  random?: { patterns: number; delay: number };
  replay?: Replay;
  unapplied: Unapplied[];
  errors: string[];
  notes: string[];
  seconds: number;
  /** For the screen and the exports. They are not in the JSON, and are made when first read. */
  extras?: { types: GateType[]; waves?: LogicWave[]; vcd?: string; testbench?: string; deck?: ReplayDeck };
}

export interface TimingTypes {
  options: TimingOptions;
  model: TimingModel;
  /** The result so far. */
  picture: TimingResult;
  result: TimingResult;
}
