import { create } from 'zustand';

/** Messages that belong to no input. They stay until dismissed. */
export const useNotices = create<{ notices: string[] }>(() => ({ notices: [] }));

export function notify(message: string): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.includes(message) ? notices : [...notices, message],
  }));
}

export function dismiss(message: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice !== message) }));
}

/** Starts a task that nobody awaits, and tells the user if it fails. */
export function attempt(task: Promise<unknown>, failure: string): void {
  task.catch((error: unknown) =>
    notify(`${failure} ${error instanceof Error ? error.message : String(error)}`),
  );
}
