import { create } from 'zustand';

export interface Action {
  label: string;
  run(this: void): void;
}

interface Notice {
  message: string;
  action?: Action;
}

/** Messages that belong to no input. They stay until dismissed. */
export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(message: string, action?: Action): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.some((notice) => notice.message === message)
      ? notices
      : [...notices, { message, action }],
  }));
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
