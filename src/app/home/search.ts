/** Finds lessons and examples by the beginnings of their words. */
import type { BenchEntry } from '../bench';
import type { LessonEntry } from '../lesson/catalogue';
import type { Example } from '../project/examples';

export interface FoundLesson extends LessonEntry {
  /** The step that matches, where the title and the summary do not. */
  step?: string;
  /** Likewise, the key word. */
  term?: string;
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

/** “Buses” gives “bus”, and “floorplanning” gives “floorplan”. */
function stemOf(word: string): string {
  return word.replace(/(?<=..[^s])s$|(?<=..s)es$/, '').replace(/(?<=...(.))\1?(?:ing|ed)$/, '');
}

/** Every word of the query, without its ending, must begin a word of the texts. */
function matcher(query: string): (...texts: string[]) => boolean {
  const terms = wordsOf(query).map(stemOf);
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
    const about = [lesson.title, lesson.summary, lesson.id, kind, ...namesOf(lesson.benches)];
    if (matches(...about)) return [lesson];
    const { steps, terms = [] } = lesson;
    const among = (texts: string[]) => texts.find((text) => matches(...about, text));
    const term = among(terms);
    return term || matches(...about, ...steps) ? [{ ...lesson, step: among(steps), term }] : [];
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
