import { useEffect, useState } from 'react';
import { lessonRoute, type LessonEntry } from '../lesson/catalogue';
import { ownLessons } from '../lesson/progress';
import { benchEntry, openAnywhere, useNavigation } from '../navigation';
import { attempt } from '../notices';
import { loadEntry, refreshShelf, useShelf, type Entry } from '../project/shelf';
import { storedWork, type StoredWork } from '../project/stored-work';
import { isBegun, isFinished, progressText } from './course-progress';

const MOST_OF_A_KIND = 3;

/** For someone who has been here: the bench last used, their own work, and the lessons that they began. */
export function Continue({ lessons }: { lessons: LessonEntry[] }) {
  const [stored, setStored] = useState<StoredWork[]>([]);
  const { entries } = useShelf();
  useEffect(() => {
    const read = storedWork(useNavigation.getState().benches).then(async (found) => {
      if (found.length > 0) await refreshShelf();
      setStored(found);
    });
    attempt(read, 'Your saved work cannot be listed.');
  }, []);

  const open = stored.filter(({ isOwn }, at) => isOwn || at === 0);
  const isOpen = (entry: Entry) =>
    open.some(({ bench, name }) => bench === entry.bench && name === entry.name);
  const shelved = entries.filter((entry) => (entry.named || entry.ownFiles) && !isOpen(entry));
  const begun = lessons.filter((lesson) => isBegun(lesson) && !isFinished(lesson));
  const own = ownLessons();
  if (open.length + begun.length + own.length === 0) return null;
  const reopen = (entry: Entry) => attempt(loadEntry(entry).then(openAnywhere), 'It could not be opened.');
  return (
    <nav className="continue pills" aria-label="Continue">
      <span>Continue</span>
      {open.slice(0, MOST_OF_A_KIND).map(({ bench, name }) => (
        <a key={bench} href={`#/${bench}`}>
          {name} <small>{benchEntry(bench)?.title}</small>
        </a>
      ))}
      {shelved.slice(0, Math.max(1, MOST_OF_A_KIND - open.length)).map((entry) => (
        <button key={entry.id} type="button" onClick={() => reopen(entry)}>
          {entry.name} <small>{benchEntry(entry.bench)?.title}</small>
        </button>
      ))}
      {own.slice(0, MOST_OF_A_KIND).map(({ title, route }) => (
        <a key={title} href={route}>
          {title} <small>Lesson</small>
        </a>
      ))}
      {begun.slice(0, MOST_OF_A_KIND).map((lesson) => (
        <a key={lesson.id} href={lessonRoute(lesson.id)}>
          {lesson.title} <small>{progressText(lesson)}</small>
        </a>
      ))}
    </nav>
  );
}
