import { createStore } from 'zustand';
import type { SourceFile } from '../../formats/source';
import type { Inspection } from '../../jobs/host';
import type { JobTypes } from '../../jobs/job';
import { fieldsOf, withDefaults, type Field, type OptionValues } from '../../jobs/options';
import type { AnyBench } from '../bench';
import { attempt } from '../notices';
import { WorkerPool } from './pool';
import { Runner } from './runner';
import { INITIAL_STATE, isStale, type Checkpoint, type State, type Work } from './state';
import { extentOf, withChanges, type Trial } from './trial';

const UNDO_KEPT = 50;
const TYPING_PAUSE_MS = 250;

/** One bench's state, and the changes that the user can make to its input. */
export class Workspace {
  readonly store = createStore<State>(() => INITIAL_STATE);
  readonly pool: WorkerPool;
  readonly runner = new Runner(this);
  readonly fields: Field[];
  private inspections = 0;
  private inspectTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly bench: AnyBench) {
    this.pool = new WorkerPool(() => bench.createWorker());
    this.fields = fieldsOf(bench.spec.options);
    if (bench.firstTab) this.set({ tab: bench.firstTab });
  }

  get state(): State {
    return this.store.getState();
  }

  /** Race, seeds, step and speed apply to the benches that anneal. */
  get anneals(): boolean {
    const { options, mode } = this.state.work;
    const schedule = this.fields.find(({ name }) => name === 'schedule');
    // A race must keep its controls, or there would be no way out of it.
    return (
      schedule !== undefined &&
      (mode !== 'run' || schedule.applies?.(withDefaults(this.fields, options)) !== false)
    );
  }

  set(changes: Partial<State>): void {
    this.store.setState(changes);
  }

  change(changes: Partial<Work>): void {
    this.set({ work: { ...this.state.work, ...changes } });
    if (!changes.files && !changes.options && !changes.rivals) return;
    clearTimeout(this.inspectTimer);
    this.inspectTimer = setTimeout(() => {
      if (this.bench.live && this.runner.quick && isStale(this.state)) this.runner.rerun();
      else this.inspectNow();
    }, TYPING_PAUSE_MS);
  }

  setOptions(changes: OptionValues): void {
    this.change({ options: withChanges(this.state.work.options, changes, this.fields) });
  }

  setView(changes: OptionValues): void {
    this.change({ view: { ...this.state.work.view, ...changes } });
  }

  setFiles(files: SourceFile[]): void {
    this.change({ files, options: this.optionsWith(files), example: undefined });
  }

  /** The options as they stand once the open files have become these. */
  optionsWith(files: SourceFile[]): OptionValues {
    const { options, files: before } = this.state.work;
    const changes = this.bench.overtaken?.(before, files, options);
    return changes ? withChanges(options, changes, this.fields) : options;
  }

  /** Adds a file, or replaces the one of that name. */
  putFile(file: SourceFile): void {
    const { files } = this.state.work;
    const known = files.some(({ name }) => name === file.name);
    this.setFiles(known ? files.map((other) => (other.name === file.name ? file : other)) : [...files, file]);
  }

  /** With `extend`, adds the item to the selection or takes it out. */
  select(item: number | undefined, extend = false): void {
    const { selected } = this.state;
    if (item === undefined) return this.set({ selected: extend ? selected : [] });
    const toggled = selected.includes(item)
      ? selected.filter((other) => other !== item)
      : [...selected, item];
    this.set({ selected: extend ? toggled : [item] });
  }

  /** At or past the end, the view follows the run again. */
  scrubTo(position: number): void {
    const { trial, axis } = this.state;
    this.set({ cursor: trial && position < extentOf(trial, axis) ? position : undefined });
  }

  /** Reads the input as it is now. If that fails, the model before stays. */
  async inspect(overrides: OptionValues = {}): Promise<Inspection<JobTypes>> {
    clearTimeout(this.inspectTimer);
    const turn = ++this.inspections;
    const { files } = this.state.work;
    const options = withChanges(this.state.work.options, overrides, this.fields);
    const inspection = await this.pool.use((host) => host.inspect({ files, options }));
    const { diagnostics, model } = inspection;
    // An empty sheet is no fault, and the error would still be there when the first file comes.
    const isBlank = files.length === 0 && this.bench.Blank !== undefined;
    if (turn === this.inspections)
      this.set({
        diagnostics: isBlank ? [] : diagnostics,
        ...(model !== undefined && { model, modelFiles: files }),
      });
    return inspection;
  }

  /** Without waiting for a pause in the typing. */
  inspectNow(): void {
    attempt(this.state.work.checking ? this.check() : this.inspect(), 'The input could not be read.');
  }

  /** Shows what was brought, as it is: the plan in the files, a class's answers, or the one of them that is open. */
  async check(): Promise<void> {
    clearTimeout(this.inspectTimer);
    const turn = ++this.inspections;
    this.runner.stop();
    this.change({ checking: true });
    const { showVerdict } = await import('../check/show-verdict');
    await showVerdict(this, () => turn === this.inspections && this.state.work.checking === true);
  }

  /** Call before a change that undo should take back. */
  checkpoint(): void {
    const { work, trial, undo } = this.state;
    if (work !== INITIAL_STATE.work)
      this.set({ undo: [...undo, { work, trial }].slice(-UNDO_KEPT), redo: [] });
  }

  undo(): void {
    this.travel('undo', 'redo');
  }

  redo(): void {
    this.travel('redo', 'undo');
  }

  /** Shows an earlier trial, with the input that gave it. */
  returnTo(trial: Trial): void {
    this.checkpoint();
    const { work } = this.state;
    const example = trial.setup.files === work.files ? work.example : undefined;
    this.restore({
      trial,
      work: { ...work, ...trial.setup, name: trial.name, example, checking: trial.brought },
    });
  }

  /** Frees the workers and the timelines of earlier trials, when another bench takes the screen. */
  leave(): void {
    this.runner.stop();
    this.pool.release();
    const { history, trial } = this.state;
    for (const { timeline } of history.flatMap((earlier) => (earlier === trial ? [] : earlier.lanes)))
      timeline.frames = [];
  }

  private restore({ work, trial }: Checkpoint): void {
    if (trial !== this.state.trial) this.runner.show(trial);
    this.change(work);
  }

  private travel(from: 'undo' | 'redo', to: 'undo' | 'redo'): void {
    const { state } = this;
    const target = state[from].at(-1);
    if (!target) return;
    this.set({
      [from]: state[from].slice(0, -1),
      [to]: [...state[to], { work: state.work, trial: state.trial }],
    });
    this.restore(target);
  }
}
