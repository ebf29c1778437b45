import { Search } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ThemeButton } from '../frame/ThemeButton';
import { listLessons, type LessonEntry } from '../lesson/catalogue';
import type { HomeVisit } from '../navigation';
import { attempt } from '../notices';
import { allExamples, type Example } from '../project/examples';
import { Benches } from './Benches';
import { Continue } from './Continue';
import { Course } from './Course';
import { Hero } from './Hero';
import { Shelves } from './Shelves';
import { Teach } from './Teach';
import { usePlace } from './use-place';
import './home.css';

/** What Kiln is, three ways in, and everything that comes with it. */
export function Home({ visit }: { visit: HomeVisit }) {
  const [[lessons, examples], setLists] = useState<[LessonEntry[]?, Example[]?]>([]);
  useEffect(() => {
    const lists = Promise.all([listLessons(), allExamples()]).then(setLists);
    attempt(lists, 'The lessons and examples cannot be listed.');
  }, []);
  const [query, setQuery] = usePlace(visit, lessons !== undefined);
  const chapters = lessons?.filter(({ chapter }) => chapter !== undefined) ?? [];
  return (
    <div className="home">
      <header>
        <a className="brand" href="#/home">
          <img src="icon.svg" alt="" width={28} height={28} />
          Kiln
        </a>
        <nav aria-label="On this page">
          <a href="#/learn">Course</a>
          <a href="#/benches">Benches</a>
          <a href="#/teach">Teach</a>
          <a href="#/search" aria-label="Search">
            <Search size={16} aria-hidden />
            <span>Search</span>
          </a>
        </nav>
        <ThemeButton />
      </header>
      <main>
        <Continue lessons={lessons ?? []} />
        <Hero chapters={chapters} />
        <Course chapters={chapters} />
        <Benches />
        <Teach />
        <Shelves lessons={lessons ?? []} examples={examples ?? []} query={query} onQuery={setQuery} />
      </main>
      <footer>Kiln computes on this computer, and uploads nothing. It is free, under the MIT licence.</footer>
    </div>
  );
}
