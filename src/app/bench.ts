/** What a bench gives the frame. The frame supplies files, options, run control, plots, links and storage. */
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { ZodMiniType } from 'zod/mini';
import type { Format } from '../formats/detect';
import type { Place, SourceFile } from '../formats/source';
import type { Export, Frame, JobSpec, JobTypes } from '../jobs/job';
import type { OptionValue, OptionValues } from '../jobs/options';

/** One run at the moment shown: a frame while it runs or is scrubbed, and its result after. */
export interface Moment<T extends JobTypes> {
  model: T['model'];
  frame?: Frame<T['picture']>;
  result?: T['result'];
}

export interface PictureProps<T extends JobTypes> extends Moment<T> {
  /** One of several side by side, which leaves no room for tools. */
  compact: boolean;
}

/** A live plot of one of a frame's metrics. */
export interface Gauge {
  metric: string;
  label: string;
  scale?: 'log' | 'percent';
  /** Only some stages of a run measure it, so it has no place on screen until one does. */
  staged?: boolean;
  /** Why a frame has no value for it. */
  lacking?: string;
}

/** The figure by which runs are compared. */
export interface Headline<Result> {
  label: string;
  /** Where no figure of a result has that label: those that may stand for it, in order of preference. */
  shownAs?: string[];
  of: (result: Result) => number;
  format: (value: number) => string;
  moreIsBetter?: boolean;
  /** The other figure of a cost that mixes two. Neither then says alone which result is better. */
  mixedWith?: Headline<Result>;
}

/** How a bench's rivals are compared. */
export interface Racing {
  /** Labels of the result's figures that a lane shows beside the headline. */
  figures?: string[];
  /** Whether this setting, like a schedule, changes only how the search goes. Rivals that differ otherwise get no trophy. */
  keepsAim?(option: string, value: OptionValue | undefined): boolean;
}

/** A way to open new files. */
export interface Opening {
  options: OptionValues;
  /** Applies to the first run only. */
  firstRun?: OptionValues;
}

/** For a bench whose job can `examine` a plan that someone brings. */
export interface Checking<T extends JobTypes> {
  /** The options that bear on a verdict. */
  rules: readonly string[];
  /** What a model asks, without any plan for it. Plans are compared only where it is the same. */
  problem?(model: T['model']): string;
  /** Further options for a search that is to beat this plan on equal terms. */
  challenge?(model: T['model'], plan: T['result'], options: OptionValues): OptionValues;
  /** Why the figures of this plan cannot be set against those of a search. */
  incomparable?(plan: T['result']): string | undefined;
}

export interface About {
  paper: string;
  paragraphs: string[];
}

export interface Bench<T extends JobTypes> {
  spec: JobSpec<T>;
  /** In place of the spec's own. They load with the first result. */
  loadExports?(): Promise<Export<T>[]>;
  /** Checks a stored result. One that fails is computed again. */
  storedResult: ZodMiniType<T['result']>;
  createWorker(): Worker;
  about: About;
  gauges(model: T['model']): Gauge[];
  /** The left panel's tab at first. */
  firstTab?: string;
  /** While runs are quick, they start by themselves when the input changes. */
  live?: boolean;
  /** For runs with nothing to watch: the last result stays on screen until the next is ready. */
  steady?: boolean;
  /** For runs whose pictures add to those before. They are joined as they come, and cannot be scrubbed. */
  createJoiner?(): (picture: T['picture']) => T['picture'];
  /** Options that make sense for one input only, and are dropped when another opens. */
  inputBound?: string[];
  /** For options that stand in for values in the files: what an edit of those values takes back. */
  overtaken?(before: SourceFile[], after: SourceFile[], options: OptionValues): OptionValues;
  /** Its size in a few words. */
  describe(model: T['model']): string;
  /** What can be selected, by index. */
  items(model: T['model']): { name: string; place?: Place }[];
  headline(model: T['model']): Headline<T['result']>;
  racing?: Racing;
  /** In order of preference; the first that can run is taken. */
  openings?(model: T['model'], dropped: SourceFile[], options: OptionValues): Opening[];
  checking?: Checking<T>;

  Picture: ComponentType<PictureProps<T>>;
  /** Has the stage while there are no files, so that a design can be started from nothing. */
  Blank?: ComponentType;
  Inspector?: ComponentType<Moment<T>>;
  /** Illustrates an error in an input that could be read. */
  Fault?: ComponentType<{ model: T['model'] }>;
  /** Controls under the picture. */
  Knobs?: ComponentType<{ model: T['model'] }>;
  tables: { title: string; Table: ComponentType<{ model: T['model'] }> }[];
}

export type AnyBench = Bench<JobTypes>;

/** The frame only hands a bench what that bench's own job made, so it need not know the types. */
export function defineBench<T extends JobTypes>(bench: Bench<T>): AnyBench {
  return bench as unknown as AnyBench;
}

/** What the frame knows of a bench before it is loaded. */
export interface BenchEntry {
  /** Its route, and its command. */
  id: string;
  title: string;
  /** What it does, in one line for a newcomer. */
  line: string;
  /** The heading that it is listed under. */
  group: string;
  Icon: LucideIcon;
  /** The kinds of file it reads, its own first. Dropped files go to the first bench that reads them all. */
  reads: Format['family'][];
  /** The main files that it reads, where those are not all of its families'. */
  mains?: Format['id'][];
  /** It has `checking`. */
  checks?: boolean;
  /** The bench at work, for the top of the home page. That of the first bench is shown. */
  Showpiece?: ComponentType;
  load(): Promise<{ bench: AnyBench }>;
}
