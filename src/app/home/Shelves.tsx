import { BookOpen, CircleCheck, Search } from 'lucide-react';
import { countOf } from '../../formats/numbers';
import { useDestinations } from '../frame/destinations';
import { lessonRoute, type LessonEntry } from '../lesson/catalogue';
import { exampleRoute, type Example } from '../project/examples';
import { isFinished } from './course-progress';
import { search, type FoundLesson, type Shelf } from './search';
import { Section } from './Section';

const SUGGESTIONS = ['blocks', 'clock', 'inverter', 'loop'];

interface Props {
  lessons: LessonEntry[];
  examples: Example[];
  query: string;
  onQuery(this: void, query: string): void;
}

export function Shelves({ lessons, examples, query, onQuery }: Props) {
  const benches = useDestinations().groups.flatMap(([, group]) => group);
  const shelves = search(query, benches, lessons, examples);
  const count = (kind: 'lessons' | 'examples') => shelves.reduce((sum, shelf) => sum + shelf[kind].length, 0);
  return (
    <Section
      id="search"
      title="Lessons and examples"
      lead="A lesson walks you through one idea. An example is a design to run and change."
    >
      <div className="search">
        <label>
          <Search size={18} aria-hidden />
          <input
            type="search"
            aria-label="Search lessons and examples"
            placeholder="Search lessons and examples"
            value={query}
            onChange={({ target }) => onQuery(target.value)}
          />
        </label>
        <output>
          {countOf(count('lessons'), 'lesson')}, {countOf(count('examples'), 'example')}
        </output>
      </div>
      {shelves.map((shelf) => (
        <Row key={shelf.bench?.id ?? ''} {...shelf} />
      ))}
      {shelves.length === 0 && (
        <div className="nothing">
          <p>Nothing matches “{query.trim()}”. Use fewer words, or try one of these.</p>
          <div className="pills">
            {SUGGESTIONS.map((word) => (
              <button key={word} type="button" onClick={() => onQuery(word)}>
                {word}
              </button>
            ))}
            <button type="button" onClick={() => onQuery('')}>
              Show everything
            </button>
          </div>
        </div>
      )}
    </Section>
  );
}

function Row({ bench, lessons, examples }: Shelf) {
  return (
    <div className="found">
      <h3>{bench ? <a href={`#/${bench.id}`}>{bench.title}</a> : 'The course'}</h3>
      <div>
        {lessons.length > 0 && (
          <ul className="lessons">
            {lessons.map((lesson) => (
              <Lesson key={lesson.id} lesson={lesson} />
            ))}
          </ul>
        )}
        {examples.length > 0 && (
          <div className="pills">
            <span>Examples</span>
            {examples.map((example) => (
              <a key={example.id} href={exampleRoute(example)}>
                {example.name}
              </a>
            ))}
          </div>
        )}
        {lessons.length + examples.length === 0 && <p>{bench?.line}</p>}
      </div>
    </div>
  );
}

function Lesson({ lesson }: { lesson: FoundLesson }) {
  const { id, chapter, title, summary, step, term } = lesson;
  return (
    <li>
      {isFinished(lesson) ? (
        <CircleCheck size={16} className="done" aria-label="Done" />
      ) : (
        <BookOpen size={16} aria-hidden />
      )}
      <a href={lessonRoute(id)}>
        {chapter && `${chapter}. `}
        {title}
      </a>
      <p>{step ? `Has the step “${step}”.` : term ? `Speaks of “${term}”.` : summary}</p>
    </li>
  );
}
