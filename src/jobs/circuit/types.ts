/** What the circuit job reads, streams and returns. */
import type { Range } from '../../drawing/waves/scope-layout';
import type { TransferFigures } from '../../engine/circuit/analyses/transfer';
import type { Analysis } from '../../engine/circuit/circuit';
import type { PartActivity, SolveMethod } from '../../engine/circuit/parts';
import type { Waves } from '../../engine/circuit/waves';
import type { GridLayer } from '../../formats/generators/grid-nodes';
import type { Place } from '../../formats/source';
import type { CircuitOptions } from './options';
import type { WaveTail } from './stream';

/** What is known of an analysis before it runs. */
export interface AnalysisOutline {
  type: Analysis['type'];
  sweepName: string;
  limits: Range;
  /** The signals worth showing first. */
  suggested: string[];
  /** The traces of each `plot` in `.control`. */
  plotted: string[][];
}

export interface CircuitModel {
  title: string;
  nodeCount: number;
  elementCount: number;
  analyses: AnalysisOutline[];
  /** All that are recorded, each with a line where its node or element appears. */
  signals: { name: string; place?: Place }[];
  /** With their values in the deck. */
  parameters: { name: string; value: number }[];
  /** The layers of nodes whose names carry coordinates. */
  grid: GridLayer[];
  /** Ground, and the levels of the steady voltage sources. */
  supplies: number[];
  /** The recorded ends of a clock tree. */
  sinks: string[];
  /** From raw files. */
  overlays: Waves[];
}

export interface CircuitResult {
  /** Every analysis ran to its end. */
  legal: boolean;
  analyses: Waves[];
  measures: Record<string, number | null>;
  /** Of the measures whose unit follows from their formula. */
  measureUnits?: Record<string, string>;
  /** Of `.step`, `.alter` and SWEEP, counted from 1. `analyses` holds those of every step, in order. */
  steps?: { step: number; label: string; measures: CircuitResult['measures'] }[];
  transfers?: TransferFigures[];
  /** The missing models that generic ones stood in for. */
  substitutes?: string[];
  stats: Record<string, number>;
  /** What solved the last transient. */
  method: SolveMethod;
  activity?: PartActivity;
  errors: string[];
  warnings: string[];
}

export interface CircuitTypes {
  options: CircuitOptions;
  model: CircuitModel;
  picture: WaveTail;
  result: CircuitResult;
}
