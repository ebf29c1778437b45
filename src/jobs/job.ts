/** What every bench's computation looks like from outside. The page and the command line drive the same jobs. */
import type { Drawing } from '../drawing/marks';
import type { MoveReport } from '../engine/anneal/metropolis';
import type { Rect } from '../engine/geometry';
import type { Diagnostic, Report } from '../formats/diagnostic';
import type { SourceFile } from '../formats/source';
import type { Given } from './given';
import type { OptionsSchema, OptionValues } from './options';

/** The types that one bench passes between its job and its screen. All of them can be cloned. */
export interface JobTypes {
  options: OptionValues;
  /** The input, read and checked. */
  model: unknown;
  /** What a run looks like at one moment. */
  picture: unknown;
  /** The command's JSON. */
  result: { legal: boolean; /** How many faults there are beyond those listed. */ unlisted?: number };
}

export interface JobInput {
  files: SourceFile[];
  /** Only those that were set. */
  options: OptionValues;
}

export interface Figure {
  label: string;
  value: string;
  help?: string;
  /** Explains a value that would surprise. It is shown with it. */
  note?: string;
}

/** One reason why a result is not legal. */
export interface Finding {
  text: string;
  /** Of the items concerned. */
  names: string[];
  at?: Rect;
}

export interface Export<T extends JobTypes> {
  extension: string;
  /** Further endings that the command line and the library take for it. */
  aliases?: string[];
  label: string;
  /** Why this input has no such export. It is asked before the run. */
  refusal?(model: T['model']): string | undefined;
  /** What the user should know of this input's export. Before a run there is no result. */
  caveat?(model: T['model'], result?: T['result']): string | undefined;
  /** Whether it is a usual form for this input. Only then has it a button, and it wins an ending that several share. */
  suits?(model: T['model']): boolean;
  /** `view` holds the bench's display settings; on the command line it is empty. */
  write(model: T['model'], result: T['result'], view: OptionValues): string | Uint8Array<ArrayBuffer>;
  /** The same, for a text that may be too long for one string. */
  pieces?(model: T['model'], result: T['result'], view: OptionValues): Iterable<string>;
}

/** The light half of a job, which the page loads without the engine. */
export interface JobSpec<T extends JobTypes> {
  command: string;
  description: string;
  options: OptionsSchema<T['options']>;
  /** What to call a legal result and any other. */
  verdicts?: { good: string; bad: string };
  figures(result: T['result']): Figure[];
  /** More figures for the command line, where there is no picture. */
  details?(result: T['result']): Figure[];
  /** Why a result is not legal. */
  faults(result: T['result']): string[];
  /** The same with their places, for a bench that can show them. */
  findings?(result: T['result']): Finding[];
  /** What to heed in a result, be it legal or not, with its places. */
  warnings?(result: T['result']): Omit<Diagnostic, 'severity'>[];
  /** Needed when a result holds typed arrays. */
  toJson?(result: T['result']): object;
  /** In place of `toJson`, where the text may be too long for one string. */
  jsonPieces?(result: T['result']): Iterable<string>;
  exports: Export<T>[];
  /** Joins the outcomes of those of a run's `parts` that have ended. */
  merge?(this: void, outcomes: Outcome<T['result']>[], parts: number): Outcome<T['result']>;
}

export interface Job<T extends JobTypes> extends JobSpec<T> {
  /** An error that is reported but not thrown leaves a model to look at, which may not be run. */
  prepare(files: SourceFile[], options: T['options'], report: Report): Promise<Prepared<T>>;
  /**
   * Reads a problem in order to judge placements of it, and searches nothing. What makes a legal plan impossible is no
   * error here: it shows in the verdict.
   */
  examine?(files: SourceFile[], options: T['options'], report: Report): Promise<Examiner<T>>;
}

/** A placement as its file has it, with the checker's figures. */
export interface Judged<T extends JobTypes> {
  model: T['model'];
  result: T['result'] & Given;
}

export interface Examiner<T extends JobTypes> {
  /** The placement among the files themselves. Placeholder positions are none. */
  given?: Judged<T>;
  /** Judges one answer to the problem, which the answer cannot alter. Throws through the report if it cannot be read. */
  judge(answer: SourceFile, report: Report): Judged<T>;
  draw(judged: Judged<T>): Drawing;
}

export interface Prepared<T extends JobTypes> {
  model: T['model'];
  /** Where a run falls into parts that may run side by side, the further options of each. `start` runs the first. */
  parts?: OptionValues[];
  /** The run has a burst that cannot be short, such as a call to an outside solver. */
  holdsThread?: boolean;
  start(checkIn?: CheckIn): Run<T>;
}

/**
 * Called from within a long burst, at its start and then often, while the run can be observed and has an outcome.
 * Returning true ends the burst.
 */
export type CheckIn = () => boolean;

export interface Status {
  /** From 0 to 1. */
  progress: number;
  moves: number;
  /** Time spent working. */
  seconds: number;
  phase: string;
}

export interface Observation<Picture> {
  metrics: Record<string, number>;
  picture: Picture;
}

export interface Frame<Picture> extends Status, Observation<Picture> {
  /** The move that led here, when it was made alone. */
  move?: MoveReport;
}

export interface Outcome<Result> {
  result: Result;
  /** Lower is better, among the legal results of one input and among the others. */
  score: number;
}

/** A computation that advances in short bursts, so that pause, step and stop need no code of its own. */
export interface Run<T extends JobTypes> {
  readonly status: Status & { done: boolean };
  /** Works for about a millisecond, or for `limit` moves if that is less. */
  advance(limit: number): void;
  step(): MoveReport | undefined;
  observe(): Observation<T['picture']>;
  /** The best so far, with the checker's figures. */
  outcome(): Outcome<T['result']>;
}
