/** The lessons that come with Kiln. This is all that the home page and the menus load of them. */
import { fetchText } from '../project/examples';

/** Links name lessons by id, so none is ever removed. */
export interface LessonEntry {
  id: string;
  title: string;
  summary: string;
  /** Its place in the course, from 1. The others stand alone. */
  chapter?: number;
  /** Those that its steps use, in order. */
  benches: string[];
  /** Their titles. */
  steps: string[];
  /** Its key words, for the search. */
  terms?: string[];
}

let index: Promise<LessonEntry[]> | undefined;

/** The chapters first, in order. */
export function listLessons(): Promise<LessonEntry[]> {
  index ??= fetchText('lessons/index.json').then((text) => JSON.parse(text) as LessonEntry[]);
  index.catch(() => (index = undefined));
  return index;
}

/** It opens at the step where the student left off. */
export function lessonRoute(id: string): string {
  return `#/learn/${id}`;
}
