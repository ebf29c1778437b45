/** Between a workspace and the project that stores it. */
import type { Lesson } from '../bench';
import { exampleFiles, type Example } from '../project/examples';
import { newProject, type Project } from '../project/format';
import { addRecent, saveCurrent } from '../project/storage';
import { focusedLane, type Work } from './state';
import { createLanes, resultOf, withChanges, type Trial } from './trial';
import type { Workspace } from './workspace';

const SAVE_PAUSE_MS = 200;

export function projectOf({ state, bench }: Workspace): Project {
  const { work, status, history } = state;
  const trial = status === 'idle' ? state.trial : history[0];
  const lane = focusedLane({ trial, focus: trial === state.trial ? state.focus : undefined });
  const result = trial && bench.storedResult && resultOf(trial, lane);
  const plain = trial?.setup.mode === 'run';
  const run = result && {
    files: trial.setup.files === work.files ? undefined : trial.setup.files,
    options: plain ? trial.setup.options : trial.lanes[lane].options,
    overrides: trial.overrides,
    result,
  };
  return newProject({
    ...work,
    bench: bench.spec.command,
    files: work.example ? undefined : work.files,
    speed: work.speed === Infinity ? undefined : work.speed,
    run,
  });
}

/** Shows the project's stored result if it has one, and otherwise runs it. */
export async function openProject(workspace: Workspace, project: Project): Promise<void> {
  const { bench, name, example, options, mode, rivals, seeds, speed = Infinity, note, hide, view } = project;
  const files = project.files ?? (example ? await exampleFiles(bench, example) : []);
  const work = { name, example, files, options, mode, rivals, seeds, speed, note, hide, view };
  const trial = await storedTrial(workspace, project, work);
  replaceWork(workspace, work);
  if (!trial) return workspace.runner.run();
  workspace.runner.show(trial);
  workspace.set({ history: [trial, ...workspace.state.history], model: trial.lanes[0].model });
  await workspace.inspect();
}

export function openPreset(workspace: Workspace, preset: Example | Lesson): Promise<void> {
  const example = 'example' in preset ? preset.example : preset.id;
  const bench = workspace.bench.spec.command;
  return openProject(workspace, newProject({ ...preset, bench, example, files: undefined }));
}

/** The work that is replaced stays within reach: by undo, and under Recent if it is the user's own. */
export function replaceWork(workspace: Workspace, work: Work): void {
  const before = workspace.state.work;
  if (before.files.length > 0 && !before.example) void addRecent(projectOf(workspace));
  workspace.checkpoint();
  workspace.change(work);
  workspace.set({ selected: [], hovered: undefined, reveal: undefined });
}

/** Saves the workspace whenever it changes, from now on. */
export function keepSaved(workspace: Workspace): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = () => {
    clearTimeout(timer);
    timer = undefined;
    void saveCurrent(projectOf(workspace));
  };
  workspace.store.subscribe((now, before) => {
    const ended = now.status === 'idle' && (before.status !== 'idle' || now.trial !== before.trial);
    if (ended) save();
    else if (now.work !== before.work) timer ??= setTimeout(save, SAVE_PAUSE_MS);
  });
  addEventListener('pagehide', () => timer && save());
}

async function storedTrial(
  workspace: Workspace,
  { run, name }: Project,
  work: Work,
): Promise<Trial | undefined> {
  const result = workspace.bench.storedResult?.safeParse(run?.result).data;
  if (!run || !result) return undefined;
  const { overrides } = run;
  const files = run.files ?? work.files;
  const options = withChanges(run.options, overrides, workspace.fields);
  const { model } = await workspace.pool.use((host) => host.inspect({ files, options }));
  if (model === undefined) return undefined;
  const lanes = createLanes([{ label: 'Saved', options }], [model], workspace.bench);
  lanes[0].outcome = { result, score: 0 };
  const setup = { files, options: run.options, mode: 'run' as const, rivals: [], seeds: work.seeds };
  return { number: workspace.runner.nextNumber(), name, setup, overrides, lanes };
}
