import type { ComponentType } from 'react';
import { createStore } from 'zustand';
import type { Step } from '../../formats/lesson/lesson';
import { useNavigation } from '../navigation';
import { attempt, leaveNotices, notify } from '../notices';
import type { LoadedLesson } from './load-lesson';
import { keepProgress, progressOf, type Progress } from './progress';
import { Stagehand } from './stagehand';

export interface PlayerState extends Progress {
  /** Counts the times that a step was begun, so that its question starts afresh. */
  visit: number;
  /** How this visit's question ended. */
  answer: 'right' | 'shown' | undefined;
  /** The bench has yet to take the change that follows the answer. */
  revealing: boolean;
}

/** Takes a student through one lesson. */
export class Player {
  readonly store;
  readonly stagehand: Stagehand;

  constructor(
    readonly loaded: LoadedLesson,
    Guide: ComponentType,
  ) {
    const progress = useNavigation.getState().embedded ? { at: 0, done: [] } : progressOf(loaded.key);
    this.store = createStore<PlayerState>(() => ({
      ...progress,
      visit: 0,
      answer: undefined,
      revealing: false,
    }));
    this.stagehand = new Stagehand(loaded, Guide);
  }

  get state(): PlayerState {
    return this.store.getState();
  }

  get step(): Step {
    return this.loaded.lesson.steps[this.state.at];
  }

  async goTo(asked: number): Promise<void> {
    const { lesson, setups, route } = this.loaded;
    const at = Math.max(0, Math.min(asked, lesson.steps.length - 1));
    const { keep, setup = {}, ask } = lesson.steps[at];
    const { opening } = setups[at];
    if (this.state.visit > 0) leaveNotices();
    const goesOn = keep && this.state.visit > 0 && at === this.state.at + 1 && this.isOver;
    if (goesOn) await this.stagehand.change(setup, opening);
    else if (!(await this.stagehand.show(opening))) return;
    this.store.setState({ at, visit: this.state.visit + 1, answer: undefined });
    document.title = `${lesson.lesson} · Kiln`;
    if (!useNavigation.getState().embedded) history.replaceState(null, '', route(at));
    this.keep(!ask);
  }

  /** Ends the question. A goal that is only shown gets its solution. */
  conclude(answer: 'right' | 'shown'): void {
    if (this.state.answer) return;
    const { ask, reveal } = this.step;
    const { closing } = this.loaded.setups[this.state.at];
    this.store.setState({ answer, revealing: true });
    this.keep(true);
    const solves = answer === 'shown' && ask?.solution;
    const change = solves ? this.stagehand.show(closing) : reveal && this.stagehand.change(reveal, closing);
    const ended = Promise.resolve(change).finally(() => this.store.setState({ revealing: false }));
    attempt(ended, 'The answer could not be shown on the bench.');
  }

  private get isOver(): boolean {
    return !this.step.ask || this.state.answer !== undefined;
  }

  private keep(isDone: boolean): void {
    const { at, done: before } = this.state;
    const { embedded } = useNavigation.getState();
    // Another tab may have come further.
    const stored = embedded ? [] : progressOf(this.loaded.key).done;
    const done = [...new Set([...stored, ...before, ...(isDone ? [this.step.title] : [])])];
    this.store.setState({ done });
    if (!embedded && !keepProgress(this.loaded.key, { at, done }) && this.state.visit === 1)
      notify('This browser refuses storage, so your progress is not kept.');
  }
}
