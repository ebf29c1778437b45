/** What the bench shows at each step. A step states only what it changes. */
import type { Lesson, SetupChange } from './lesson';

type Values = Record<string, string | number | boolean | undefined>;

export interface Setup {
  bench: string;
  example?: string;
  /** By name. */
  files: string[];
  options: Values;
  mode: 'run' | 'race' | 'seeds';
  rivals: Values[];
  seeds: number;
  /** Absent for flat out. */
  speed?: number;
  view: Values;
  hide: string[];
  /** These two hold for one step alone. */
  select: string[];
  start: 'run' | 'paused';
}

export interface StepSetups {
  opening: Setup;
  /** With the solution of its goal. */
  solved: Setup;
  /** After the answer. The next step goes on from here. */
  closing: Setup;
}

const BLANK: Setup = {
  bench: '',
  files: [],
  options: {},
  mode: 'run',
  rivals: [],
  seeds: 12,
  view: {},
  hide: [],
  select: [],
  start: 'run',
};

export function setupsOf({ steps }: Lesson): StepSetups[] {
  let last = BLANK;
  return steps.map(({ setup, ask, reveal }) => {
    const opening = changed(last, setup);
    const solved = ask?.solution ? changed(opening, ask.solution) : opening;
    last = reveal ? changed(solved, reveal) : solved;
    return { opening: ask?.verdicts ? withoutVerdicts(opening) : opening, solved, closing: last };
  });
}

/** The figures, the plots and a run that goes on would each give a move's verdict away. */
function withoutVerdicts(setup: Setup): Setup {
  return { ...setup, start: 'paused', hide: [...setup.hide, 'results', 'plots', 'run'] };
}

/** A change that names a bench begins afresh. */
export function changed(before: Setup, change: SetupChange = {}): Setup {
  const { options, view, speed, ...whole } = change;
  const base = change.bench === undefined ? before : BLANK;
  return {
    ...base,
    select: [],
    start: 'run',
    ...((change.example ?? change.files) && { example: undefined, files: [] }),
    ...(change.rivals && { mode: 'race' }),
    ...whole,
    speed: speed === undefined ? base.speed : (speed ?? undefined),
    options: merged(base.options, options),
    view: merged(base.view, view),
  };
}

export function merged(values: Values, changes: SetupChange['options']): Values {
  const entries = Object.entries({ ...values, ...changes });
  return Object.fromEntries(entries.flatMap(([name, value]) => (value === null ? [] : [[name, value]])));
}
