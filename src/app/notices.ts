import { create } from 'zustand';

export interface Action {
  label: string;
  run(this: void): void;
}

interface Notice {
  message: string;
  action?: Action;
  /** It concerns the whole page, not the work on screen. */
  lasting?: boolean;
}

/** Messages that belong to no input. They stay until dismissed, or until the user turns to other work. */
export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(message: string, action?: Action): void {
  add({ message, action });
}

/** For what holds on every bench, such as the state of storage. */
export function announce(message: string, action?: Action): void {
  add({ message, action, lasting: true });
}

function add(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.some(({ message }) => message === notice.message) ? notices : [...notices, notice],
  }));
}

/** Called before other work opens, so that what the opening itself has to say is kept. */
export function leaveNotices(): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ lasting }) => lasting) }));
}

export function dismiss(message: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.message !== message) }));
}

/** Starts a task that nobody awaits, and tells the user if it fails. */
export function attempt(task: Promise<unknown>, failure: string): void {
  task.catch((error: unknown) =>
    notify(`${failure} ${error instanceof Error ? error.message : String(error)}`),
  );
}
