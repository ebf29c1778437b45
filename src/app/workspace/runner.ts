import type { Inspection } from '../../jobs/host';
import type { JobTypes } from '../../jobs/job';
import type { Field, OptionValues } from '../../jobs/options';
import type { Pace } from '../../jobs/playback';
import type { AnyBench } from '../bench';
import { attempt, dismiss, notify } from '../notices';
import { Crew } from './crew';
import type { WorkerPool } from './pool';
import { isStale, planToBeat, type State, type Work } from './state';
import { createLanes, planLanes, withChanges, type Trial } from './trial';

const HISTORY_KEPT = 8;
/** Joined pictures are not thinned, so their runs are large. */
const JOINED_HISTORY_KEPT = 3;
/** Drawing more often would take time from the workers on a small machine. */
const REDRAW_MS = 25;
const QUICK_MS = 1500;
const YOUNG_MS = 400;
const RERUN_POLL_MS = 10;
const CANNOT_PAUSE = 'This solve cannot be paused or stepped. Stop ends it with the best result so far.';

/** What the runner needs of the workspace that owns it. */
interface Owner {
  readonly bench: AnyBench;
  readonly fields: Field[];
  readonly pool: WorkerPool;
  readonly state: State;
  set(changes: Partial<State>): void;
  change(changes: Partial<Work>): void;
  inspect(overrides?: OptionValues): Promise<Inspection<JobTypes>>;
}

/** Run, pause, step and stop. */
export class Runner {
  /** Whether the last run was over in a moment. */
  quick = false;
  private underWay: { at: number } | undefined;
  private rerunTimer: ReturnType<typeof setTimeout> | undefined;
  private crew: Crew | undefined;
  private launches = 0;
  private trials = 0;
  private redrawDue = false;
  private redrawnAt = 0;

  constructor(private readonly workspace: Owner) {}

  /** Starts afresh. With errors in the input, the trial on screen stays. */
  run(overrides: OptionValues = {}, firstStep = false): void {
    const launch = { at: performance.now() };
    this.underWay = launch;
    const ended = this.launch(overrides, firstStep).finally(() => {
      if (this.underWay !== launch) return;
      this.underWay = undefined;
      this.quick = performance.now() - launch.at < QUICK_MS;
    });
    attempt(ended, 'The run failed; your input and earlier results are kept.');
  }

  /** For a moving slider: a run that has only just begun may finish first, so that there is always a picture. */
  rerun(): void {
    clearTimeout(this.rerunTimer);
    const young = this.underWay && performance.now() - this.underWay.at < YOUNG_MS;
    if (young) this.rerunTimer = setTimeout(() => this.rerun(), RERUN_POLL_MS);
    else if (isStale(this.workspace.state)) this.run();
  }

  /** What the main button does. */
  toggle(): void {
    const { status, work } = this.workspace.state;
    if (status === 'idle') return this.run();
    if (status === 'running' && this.crew?.inLongBurst) return notify(CANNOT_PAUSE);
    this.crew?.setPace(status === 'running' ? 0 : work.speed);
    this.workspace.set({ status: status === 'running' ? 'paused' : 'running', cursor: undefined });
  }

  step(): void {
    if (this.workspace.state.status === 'idle') return this.run({}, true);
    if (this.crew?.inLongBurst) return notify(CANNOT_PAUSE);
    this.crew?.setPace(0);
    this.crew?.step();
    this.workspace.set({ status: 'paused', cursor: undefined });
  }

  stop(): void {
    this.launches++;
    this.crew?.stop();
  }

  setSpeed(speed: Pace): void {
    this.workspace.change({ speed });
    if (this.workspace.state.status === 'running') this.crew?.setPace(speed);
  }

  /** Puts a finished trial on screen, in place of any that is running. */
  show(trial: Trial | undefined): void {
    this.stop();
    this.crew = undefined;
    this.workspace.set({ trial, status: 'idle', focus: undefined, cursor: undefined });
  }

  nextNumber(): number {
    return ++this.trials;
  }

  private async launch(asked: OptionValues, firstStep: boolean): Promise<void> {
    const { workspace } = this;
    const launch = ++this.launches;
    const { name, files, options, mode, rivals, seeds } = workspace.state.work;
    const setup = { files, options, mode, rivals, seeds };
    const toBeat = planToBeat(workspace.state);
    const plan = asked.moves === 0 ? undefined : toBeat?.outcome?.result;
    const aims = plan && workspace.bench.checking?.challenge?.(toBeat?.model, plan, options);
    const overrides = { ...aims, ...asked };
    const inspection = await workspace.inspect(aims);
    if (!inspection.runnable) return;

    const plans = planLanes(
      { ...setup, options: withChanges(options, overrides, workspace.fields) },
      workspace.fields,
      inspection.parts,
    );
    const models = [inspection.model];
    // All at once, so that each rival has a worker loaded by the start. Else all but the first would begin late, and blank.
    const rivalsRead = await Promise.all(
      (mode === 'race' ? plans : []).map((plan) =>
        workspace.pool.use((host) => host.inspect({ files, options: plan.options })),
      ),
    );
    for (const [index, rival] of rivalsRead.entries()) {
      const named = rival.diagnostics.map((found) => ({
        ...found,
        message: `${plans[index].label}: ${found.message}`,
      }));
      if (!rival.runnable) return workspace.set({ diagnostics: named });
      models[index] = rival.model;
    }
    if (launch !== this.launches) return;
    if (workspace.state.work.checking) workspace.change({ checking: undefined });
    await this.play(
      {
        number: this.nextNumber(),
        name,
        setup,
        overrides,
        toBeat,
        lanes: createLanes(plans, models, workspace.bench),
        merge: inspection.parts && workspace.bench.spec.merge,
      },
      firstStep,
    );
  }

  private async play(trial: Trial, firstStep: boolean): Promise<void> {
    const { workspace } = this;
    this.crew?.stop();
    const crew = new Crew(workspace.pool, trial, firstStep ? 0 : workspace.state.work.speed, () =>
      this.requestRedraw(),
    );
    this.crew = crew;
    workspace.set({ trial, status: firstStep ? 'paused' : 'running', focus: undefined, cursor: undefined });
    try {
      const finished = crew.run();
      if (firstStep) crew.step();
      await finished;
    } finally {
      dismiss(CANNOT_PAUSE);
      if (this.crew === crew) this.finish(trial);
    }
  }

  private finish(trial: Trial): void {
    const { history, tick } = this.workspace.state;
    const kept = trial.lanes.some(({ outcome }) => outcome)
      ? [trial, ...history].slice(0, this.workspace.bench.createJoiner ? JOINED_HISTORY_KEPT : HISTORY_KEPT)
      : history;
    this.crew = undefined;
    this.workspace.set({ status: 'idle', history: kept, tick: tick + 1 });
  }

  private requestRedraw(): void {
    if (this.redrawDue) return;
    this.redrawDue = true;
    const redraw = () => {
      this.redrawDue = false;
      this.redrawnAt = performance.now();
      this.workspace.set({ tick: this.workspace.state.tick + 1 });
    };
    setTimeout(() => requestAnimationFrame(redraw), this.redrawnAt + REDRAW_MS - performance.now());
  }
}
