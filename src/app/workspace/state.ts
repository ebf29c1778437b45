import type { Rect } from '../../engine/geometry';
import type { Diagnostic } from '../../formats/diagnostic';
import type { Place, SourceFile } from '../../formats/source';
import type { Answer } from '../../jobs/check/answers';
import type { JobTypes } from '../../jobs/job';
import type { OptionValues } from '../../jobs/options';
import type { Pace } from '../../jobs/playback';
import type { Moment } from '../bench';
import type { Axis } from './timeline';
import { leadingLane, resultOf, type Lane, type Setup, type Trial } from './trial';

/** What the user has set. It is saved, and undo restores it. */
export interface Work extends Setup {
  name: string;
  /** Set while the files are a built-in example's. */
  example: string | undefined;
  speed: Pace;
  note: string;
  hide: string[];
  view: OptionValues;
  /** A class's answers to the problem in `files`, and the name of the one that is open. */
  answers: Answer[] | undefined;
  answer: string | undefined;
  /** What was brought is on screen with its verdict, and is judged again whenever it changes. */
  checking: boolean | undefined;
}

export interface Checkpoint {
  work: Work;
  trial: Trial | undefined;
}

export interface State extends Checkpoint {
  /** The latest input that could be read, and the files it was read from. */
  model: unknown;
  modelFiles: SourceFile[];
  diagnostics: Diagnostic[];
  status: 'idle' | 'running' | 'paused';
  /** Counts batches of frames, since timelines change in place. */
  tick: number;
  /** The lane that the user chose to look at. */
  focus: number | undefined;
  axis: Axis;
  /** Where on the axis the user has scrubbed to. */
  cursor: number | undefined;
  selected: number[];
  hovered: number | undefined;
  /** A place that the picture should bring into view. Each new object asks anew. */
  spot: Rect | undefined;
  /** Finished trials, newest first. */
  history: Trial[];
  undo: Checkpoint[];
  redo: Checkpoint[];
  /** The left panel's tab, and the place that its editor should show. */
  tab: string;
  reveal: Place | undefined;
  dialog: 'about' | 'keys' | 'projects' | 'share' | undefined;
}

export const INITIAL_STATE: State = {
  work: {
    name: '',
    example: undefined,
    files: [],
    options: {},
    mode: 'run',
    rivals: [],
    seeds: 2,
    speed: Infinity,
    note: '',
    hide: [],
    view: {},
    answers: undefined,
    answer: undefined,
    checking: undefined,
  },
  trial: undefined,
  model: undefined,
  modelFiles: [],
  diagnostics: [],
  status: 'idle',
  tick: 0,
  focus: undefined,
  axis: 'moves',
  cursor: undefined,
  selected: [],
  hovered: undefined,
  spot: undefined,
  history: [],
  undo: [],
  redo: [],
  tab: 'Options',
  reveal: undefined,
  dialog: undefined,
};

export function focusedLane({ trial, focus }: Pick<State, 'trial' | 'focus'>): number {
  return focus ?? (trial ? leadingLane(trial) : 0);
}

export function momentOf(
  trial: Trial,
  lane: number,
  axis: Axis,
  cursor: number | undefined,
): Moment<JobTypes> {
  const { model, timeline } = trial.lanes[lane];
  const result = resultOf(trial, lane);
  const atEnd = cursor === undefined || cursor >= (timeline.last?.[axis] ?? 0);
  if (atEnd && result) return { model, result };
  return { model, frame: atEnd ? timeline.last : timeline.at(axis, cursor) };
}

/** The table of a class's answers has the stage. */
export function showsClass({ checking, answers, answer }: Work): boolean {
  return checking === true && answers !== undefined && answer === undefined;
}

/** The verdict on a plan in the present files, if one was on screen. */
export function planToBeat({ work, trial }: Checkpoint): Lane | undefined {
  if (trial?.setup.files !== work.files) return undefined;
  return trial.brought ? trial.lanes[0] : trial.toBeat;
}

/** The latest search on the present files, which a verdict on screen can be compared with. */
export function searchBeside({ work, trial, history }: State): Trial | undefined {
  const given = trial?.brought && trial.lanes[0].label;
  return history.find(
    ({ setup, toBeat, lanes }) =>
      setup.files === work.files && lanes[0].options.moves !== 0 && (toBeat?.label ?? given) === given,
  );
}

/** Whether the input has changed since the trial began. */
export function isStale({ work, trial }: Checkpoint): boolean {
  if (!trial) return false;
  if (trial.brought && work.answer !== undefined && work.answer !== trial.lanes[0].label) return true;
  const settings = ({ options, mode, rivals, seeds }: Setup) =>
    JSON.stringify(
      trial.brought ? options : [options, mode, mode === 'race' && rivals, mode === 'seeds' && seeds],
    );
  return work.files !== trial.setup.files || settings(work) !== settings(trial.setup);
}
