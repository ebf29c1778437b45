/** Puts a lesson's setups on the real benches, in workspaces that are never stored. */
import type { ComponentType } from 'react';
import type { Findings } from '../../formats/lesson/formula';
import type { SetupChange } from '../../formats/lesson/lesson';
import { changed, merged, type Setup } from '../../formats/lesson/setups';
import type { SourceFile } from '../../formats/source';
import { withDefaults } from '../../jobs/options';
import { showWorkspace, useNavigation } from '../navigation';
import { exampleFiles } from '../project/examples';
import { focusedLane, INITIAL_STATE, isStale, type Work } from '../workspace/state';
import { resultOf, stoppedAt } from '../workspace/trial';
import { Workspace } from '../workspace/workspace';
import { loadBench, type LoadedLesson } from './load-lesson';

export class Stagehand {
  private readonly workspaces = new Map<string, Workspace>();
  /** The same files must be the same list, or the bench would take them for an edit. */
  private readonly fileLists = new Map<string, SourceFile[]>();
  private turns = 0;

  constructor(
    private readonly loaded: LoadedLesson,
    private readonly Guide: ComponentType,
  ) {}

  /** Runs it, unless it is on screen already. False if something else was asked for meanwhile. */
  async show(setup: Setup): Promise<boolean> {
    const [turn, address] = [++this.turns, location.hash];
    const [workspace, files] = await Promise.all([this.workspaceFor(setup.bench), this.filesOf(setup)]);
    if (turn !== this.turns || address !== location.hash) return false;
    const { example, options, mode, rivals, seeds, speed = Infinity, view, hide } = setup;
    const name = this.loaded.lesson.lesson;
    const work = { ...INITIAL_STATE.work, name, example, files, options, mode, rivals, seeds, view, hide };
    const wasOnScreen = useNavigation.getState().workspace === workspace;
    showWorkspace(workspace, this.Guide);
    this.put(workspace, { ...work, speed }, setup, !wasOnScreen);
    workspace.set({ undo: [], redo: [] });
    return true;
  }

  /** Changes the bench as the student has it. `whole` is what the change gives in the lesson as written. */
  async change(change: SetupChange, whole: Setup): Promise<void> {
    const workspace = this.workspaces.get(whole.bench);
    if (!workspace || (change.bench ?? change.example ?? change.files)) {
      await this.show(whole);
      return;
    }
    const { work } = workspace.state;
    const { mode, rivals, seeds, hide } = changed({ ...whole, ...work, files: [] }, change);
    const speed = change.speed === undefined ? work.speed : (change.speed ?? Infinity);
    const [options, view] = [merged(work.options, change.options), merged(work.view, change.view)];
    this.put(workspace, { ...work, options, view, mode, rivals, seeds, hide, speed }, whole, false);
  }

  /** Whether the student has changed the input of a setup. */
  differs({ files, options, rivals }: Work, setup: Setup): boolean {
    const written = JSON.stringify([setup.options, setup.rivals]);
    return files !== this.fileLists.get(filesKey(setup)) || JSON.stringify([options, rivals]) !== written;
  }

  private put(workspace: Workspace, work: Work, { start, select }: Setup, afresh: boolean): void {
    const { runner } = workspace;
    const { trial, status } = workspace.state;
    workspace.change(work);
    workspace.set({ selected: [], hovered: undefined, spot: undefined, cursor: undefined });
    if (afresh || !trial || start === 'paused' || isStale(workspace.state)) {
      if (start === 'paused') runner.stop();
      runner.run({}, start === 'paused');
    } else if (status === 'paused') runner.toggle();
    else runner.setSpeed(work.speed);
    if (select.length > 0) selectWhenRead(workspace, select);
  }

  private async workspaceFor(bench: string): Promise<Workspace> {
    const loaded = await loadBench(bench);
    const workspace = this.workspaces.get(bench) ?? new Workspace(loaded);
    this.workspaces.set(bench, workspace);
    return workspace;
  }

  private async filesOf(setup: Setup): Promise<SourceFile[]> {
    const key = filesKey(setup);
    const own = setup.files.flatMap((name) => this.loaded.files.find((file) => file.name === name) ?? []);
    const files = this.fileLists.get(key) ?? [
      ...(setup.example === undefined ? [] : await exampleFiles(setup.bench, setup.example)),
      ...own,
    ];
    this.fileLists.set(key, files);
    return files;
  }
}

const filesKey = ({ bench, example, files }: Setup) => JSON.stringify([bench, example, files]);

function selectWhenRead(workspace: Workspace, names: string[]): void {
  const { files } = workspace.state.work;
  const attempt = () => {
    const { model, modelFiles, work } = workspace.state;
    if (work.files === files && modelFiles !== files) return;
    stop();
    if (work.files !== files) return;
    const items = workspace.bench.items(model).map(({ name }) => name);
    workspace.set({ selected: names.map((name) => items.indexOf(name)).filter((item) => item >= 0) });
  };
  const stop = workspace.store.subscribe(attempt);
  attempt();
}

/** What formulas can read: nothing until a run of the present input has ended. */
export function findingsOf({ state, fields }: Workspace): Findings | undefined {
  const { trial, status, work } = state;
  if (!trial || status !== 'idle' || isStale(state)) return undefined;
  // The figures of a search that was cut short say nothing of its method.
  if (stoppedAt(trial) !== undefined) return undefined;
  const results = trial.lanes.flatMap((_, lane) => resultOf(trial, lane) ?? []);
  if (results.length < trial.lanes.length) return undefined;
  return { results, shown: focusedLane(state), options: withDefaults(fields, work.options), view: work.view };
}
