/** How far the student has come in each lesson, kept in this browser. */
import * as z from 'zod/mini';

const progressSchema = z.object({
  /** The step last seen, from 0. */
  at: z.int().check(z.gte(0)),
  /** The titles of the steps that were answered, or read if they ask nothing. */
  done: z.array(z.string()),
});

export type Progress = z.infer<typeof progressSchema>;

const ownLessonsSchema = z.array(
  z.object({ title: z.string(), route: z.string().check(z.startsWith('#/learn/')) }),
);

export type OwnLesson = z.infer<typeof ownLessonsSchema>[number];

const OWN_LESSONS = 'kiln:own-lessons';
const OWN_LESSONS_KEPT = 5;
/** Longer ones would crowd the progress out of this small storage. */
const LONGEST_ROUTE_KEPT = 200_000;

const keyOf = (lesson: string) => `kiln:progress:${lesson}`;

export function progressOf(lesson: string): Progress {
  return read(keyOf(lesson), progressSchema) ?? { at: 0, done: [] };
}

/** How many of a lesson's steps are done. */
export function stepsDone({ id, steps }: { id: string; steps: string[] }): number {
  const { done } = progressOf(id);
  return steps.filter((title) => done.includes(title)).length;
}

/** False if the browser refuses. */
export function keepProgress(lesson: string, progress: Progress): boolean {
  return write(keyOf(lesson), progress);
}

/** The lessons last opened from a file or a link, newest first. A route holds all of its lesson. */
export function ownLessons(): OwnLesson[] {
  return read(OWN_LESSONS, ownLessonsSchema) ?? [];
}

export function keepOwnLesson(lesson: OwnLesson): void {
  const others = ownLessons().filter(({ title }) => title !== lesson.title);
  if (lesson.route.length <= LONGEST_ROUTE_KEPT)
    write(OWN_LESSONS, [lesson, ...others].slice(0, OWN_LESSONS_KEPT));
}

function read<T>(key: string, schema: z.ZodMiniType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

function write(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
