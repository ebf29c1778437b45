/** How far the student has come in each lesson, kept in this browser. */
import * as z from 'zod/mini';

const progressSchema = z.object({
  /** The step last seen, from 0. */
  at: z.int().check(z.gte(0)),
  /** The titles of the steps that were answered, or read if they ask nothing. */
  done: z.array(z.string()),
});

export type Progress = z.infer<typeof progressSchema>;

const keyOf = (lesson: string) => `kiln:progress:${lesson}`;

export function progressOf(lesson: string): Progress {
  try {
    return progressSchema.parse(JSON.parse(localStorage.getItem(keyOf(lesson)) ?? ''));
  } catch {
    return { at: 0, done: [] };
  }
}

/** How many of a lesson's steps are done. */
export function stepsDone({ id, steps }: { id: string; steps: string[] }): number {
  const { done } = progressOf(id);
  return steps.filter((title) => done.includes(title)).length;
}

/** False if the browser refuses. */
export function keepProgress(lesson: string, progress: Progress): boolean {
  try {
    localStorage.setItem(keyOf(lesson), JSON.stringify(progress));
    return true;
  } catch {
    return false;
  }
}
