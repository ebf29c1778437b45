/** Finds lessons and examples by the beginnings of their words. */
import type { BenchEntry } from '../bench';
import type { LessonEntry } from '../lesson/catalogue';
import type { Example } from '../project/examples';

export interface FoundLesson extends LessonEntry {
  /** The step that matches, where the title and the summary do not. */
  step?: string;
}

/** The course's chapters have no bench. */
export interface Shelf {
  bench?: Pick<BenchEntry, 'id' | 'title' | 'line'>;
  lessons: FoundLesson[];
  examples: Example[];
}

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Every word of the query must begin a word of the texts. A plural finds the singular. */
function matcher(query: string): (...texts: string[]) => boolean {
  const terms = wordsOf(query).map((word) => word.replace(/(?<=..[^s])s$|(?<=..s)es$/, ''));
  return (...texts) => {
    // “B*-tree” is also found as “btree”.
    const words = texts.flatMap((text) => [...wordsOf(text), ...wordsOf(text.replace(/[*’-]/g, ''))]);
    return terms.every((term) => words.some((word) => word.startsWith(term)));
  };
}

/** By bench. With no query that is all but the chapters, which have a section of their own. */
export function search(
  query: string,
  benches: NonNullable<Shelf['bench']>[],
  lessons: LessonEntry[],
  examples: Example[],
): Shelf[] {
  const matches = matcher(query);
  const namesOf = (ids: string[]) =>
    benches.flatMap(({ id, title }) => (ids.includes(id) ? [id, title] : []));
  const found = lessons.flatMap((lesson): FoundLesson[] => {
    const kind = lesson.chapter === undefined ? 'lesson' : `lesson course chapter ${lesson.chapter}`;
    const about = [lesson.title, lesson.summary, kind, ...namesOf(lesson.benches)];
    if (matches(...about)) return [lesson];
    if (!matches(...about, ...lesson.steps)) return [];
    return [{ ...lesson, step: lesson.steps.find((step) => matches(...about, step)) }];
  });
  const chapters = found.filter(({ chapter }) => chapter !== undefined);
  const benchOf = (lesson: LessonEntry) => benches.find(({ id }) => id === lesson.benches[0]) ?? benches[0];
  const shelves = benches.flatMap((bench) => {
    const shelf = {
      bench,
      lessons: found.filter((lesson) => !chapters.includes(lesson) && benchOf(lesson) === bench),
      examples: examples.filter(
        ({ bench: id, name, files }) =>
          id === bench.id && matches(name, 'example', id, bench.title, ...files),
      ),
    };
    return shelf.lessons.length + shelf.examples.length > 0 || matches(bench.title, bench.line) ? shelf : [];
  });
  const showsCourse = chapters.length > 0 && wordsOf(query).length > 0;
  return showsCourse ? [{ lessons: chapters, examples: [] }, ...shelves] : shelves;
}
