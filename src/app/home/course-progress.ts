import type { LessonEntry } from '../lesson/catalogue';
import { progressOf, stepsDone } from '../lesson/progress';

export function isBegun(lesson: LessonEntry): boolean {
  return progressOf(lesson.id).at > 0 || stepsDone(lesson) > 0;
}

export function isFinished(lesson: LessonEntry): boolean {
  return stepsDone(lesson) === lesson.steps.length;
}

export function nextChapter(chapters: LessonEntry[]): LessonEntry | undefined {
  return chapters.find((chapter) => !isFinished(chapter));
}

export function progressText(lesson: LessonEntry): string {
  const { length } = lesson.steps;
  if (isFinished(lesson)) return 'Done';
  return `${isBegun(lesson) ? `${stepsDone(lesson)} of ` : ''}${length} ${length === 1 ? 'step' : 'steps'}`;
}
