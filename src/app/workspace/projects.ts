/** Between a workspace and the project that stores it. */
import { CHECK_ONLY, isByHand } from '../check/hand-trial';
import { saveCurrent } from '../project/current';
import { exampleFiles, exampleProject, listExamples, type Example } from '../project/examples';
import { newProject, sameInput, type Project } from '../project/format';
import { bytesOf } from '../project/result-json';
import { addRecent } from '../project/shelf';
import { focusedLane, INITIAL_STATE, searchBeside, type State, type Work } from './state';
import { createLanes, resultOf, stoppedAt, withChanges, type Trial } from './trial';
import type { Workspace } from './workspace';

const SAVE_PAUSE_MS = 200;
/** A larger result would stall the page each time that it is saved. */
const MAX_RESULT_BYTES = 32e6;

/** An embedded page's workspace is not among them. */
const keptSaved = new WeakSet<Workspace>();

export function projectOf(workspace: Workspace): Project {
  const { work, trial } = workspace.state;
  return newProject({
    ...work,
    bench: workspace.bench.spec.command,
    files: work.example ? undefined : work.files,
    speed: work.speed === Infinity ? undefined : work.speed,
    byHand: (isByHand(trial) && trial?.setup.files === work.files) || undefined,
    run: runOf(workspace),
  });
}

function runOf({ state, runner }: Workspace): Project['run'] {
  const { trial, lane, result } = lastResult(state);
  if (!trial || !result || trial.brought || tooLargeToStore(result)) return undefined;
  const { files, mode, options } = trial.setup;
  return {
    files: files === state.work.files ? undefined : files,
    options: mode === 'run' ? options : trial.lanes[lane].options,
    overrides: trial.overrides,
    result,
    quick: runner.quick,
    stoppedAt: mode === 'run' ? stoppedAt(trial) : trial.lanes[lane].stoppedAt,
  };
}

const resultBytes = new WeakMap<object, number>();

export function tooLargeToStore(result: object): boolean {
  const bytes = resultBytes.get(result) ?? bytesOf(result);
  resultBytes.set(result, bytes);
  return bytes > MAX_RESULT_BYTES;
}

export function lastResult(state: State) {
  const idle = state.work.checking ? searchBeside(state) : state.trial;
  const trial = state.status === 'idle' ? idle : state.history.at(0);
  const lane = focusedLane({ trial, focus: trial === state.trial ? state.focus : undefined });
  return { trial, lane, result: trial && resultOf(trial, lane) };
}

/** Shows the project's stored result if it has one, and otherwise checks or runs it. */
export async function openProject(workspace: Workspace, project: Project): Promise<void> {
  const { bench, name, example, options, mode, rivals, seeds, speed = Infinity, note, hide, view } = project;
  const files = project.files ?? (example ? await exampleFiles(bench, example) : []);
  const { answers, answer, checking } = project;
  const brought = { files, answers, answer, checking };
  const work = { name, example, ...brought, options, mode, rivals, seeds, speed, note, hide, view };
  const trial = await storedTrial(workspace, project, work);
  replaceWork(workspace, work);
  if (trial) workspace.set({ history: [trial, ...workspace.state.history] });
  if (checking) return workspace.check();
  if (!trial) return workspace.runner.run(project.byHand ? CHECK_ONLY : {});
  workspace.runner.show(trial);
  workspace.runner.quick = project.run?.quick ?? false;
  workspace.set({ model: trial.lanes[0].model });
  await workspace.inspect();
}

export function openPreset(workspace: Workspace, example: Example): Promise<void> {
  return openProject(workspace, exampleProject(example));
}

/** None, if they cannot be fetched. */
export function presetsOf({ bench }: Workspace): Promise<Example[]> {
  return listExamples(bench.spec.command).catch(() => []);
}

/** Puts a project under Recent, unless it is an example as it came. */
export async function keepIfOwn(workspace: Workspace, project: Project): Promise<void> {
  const presets = project.example ? await presetsOf(workspace) : [];
  if (!presets.some((preset) => sameInput(exampleProject(preset), project))) await addRecent(project);
}

/** The work that is replaced stays within reach: by undo, and under Recent if it is the user's own. */
export function replaceWork(workspace: Workspace, work: Work): void {
  if (keptSaved.has(workspace) && workspace.state.work !== INITIAL_STATE.work)
    void keepIfOwn(workspace, projectOf(workspace));
  workspace.checkpoint();
  workspace.change(work);
  workspace.set({ selected: [], hovered: undefined, spot: undefined, reveal: undefined });
}

/** Saves the workspace whenever it changes, from now on. */
export function keepSaved(workspace: Workspace): void {
  keptSaved.add(workspace);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let savedAt = -Infinity;
  const save = () => {
    clearTimeout(timer);
    timer = undefined;
    savedAt = performance.now();
    void saveCurrent(projectOf(workspace));
  };
  workspace.store.subscribe((now, before) => {
    const ended = now.status === 'idle' && (before.status !== 'idle' || now.trial !== before.trial);
    const began = now.status !== 'idle' && before.status === 'idle';
    // On a live bench, a slider begins and ends many runs a second.
    if (!workspace.bench.live && (ended || (began && timer))) return save();
    if (now.work.view !== before.work.view && now.work.files === before.work.files) {
      // A drag or a zoom is saved when it ends.
      clearTimeout(timer);
      timer = setTimeout(save, SAVE_PAUSE_MS);
    } else if (ended || now.work !== before.work) {
      timer ??= setTimeout(save, savedAt + SAVE_PAUSE_MS - performance.now());
    }
  });
  addEventListener('pagehide', () => timer && save());
}

async function storedTrial(
  workspace: Workspace,
  { run, name }: Project,
  work: Work,
): Promise<Trial | undefined> {
  const result = workspace.bench.storedResult.safeParse(run?.result).data;
  if (!run || !result) return undefined;
  const { overrides } = run;
  const files = run.files ?? work.files;
  const options = withChanges(run.options, overrides, workspace.fields);
  const { model } = await workspace.pool.use((host) => host.inspect({ files, options }));
  if (model === undefined) return undefined;
  const lanes = createLanes([{ label: 'Saved', options }], [model], workspace.bench);
  lanes[0].outcome = { result, score: 0 };
  lanes[0].stoppedAt = run.stoppedAt;
  const setup = { files, options: run.options, mode: 'run' as const, rivals: [], seeds: work.seeds };
  return { number: workspace.runner.nextNumber(), name, setup, overrides, lanes };
}
