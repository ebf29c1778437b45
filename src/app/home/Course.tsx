import { Check } from 'lucide-react';
import { lessonRoute, type LessonEntry } from '../lesson/catalogue';
import { progressOf } from '../lesson/progress';
import { isFinished, nextChapter, progressText } from './course-progress';
import { Section } from './Section';

export function Course({ chapters }: { chapters: LessonEntry[] }) {
  const next = nextChapter(chapters);
  return (
    <Section
      id="learn"
      title="The course"
      lead="Floorplanning, for someone who has never heard of it. In each short step you predict or try something, and the real algorithm answers."
    >
      <ol className="chapters">
        {chapters.map((chapter) => (
          <Chapter key={chapter.id} chapter={chapter} isNext={chapter === next} />
        ))}
      </ol>
    </Section>
  );
}

function Chapter({ chapter, isNext }: { chapter: LessonEntry; isNext: boolean }) {
  const { id, title, summary, steps } = chapter;
  const { done } = progressOf(id);
  const finished = isFinished(chapter);
  return (
    <li className="card" aria-current={isNext ? 'step' : undefined} data-done={finished}>
      <span className="number" aria-hidden>
        {finished ? <Check size={16} strokeWidth={3} /> : chapter.chapter}
      </span>
      <b>
        <a href={lessonRoute(id)}>{title}</a>
      </b>
      <p>{summary}</p>
      <p className="steps">
        {steps.map((step, at) => (
          <i key={at} data-done={done.includes(step)} />
        ))}
        <span>{progressText(chapter)}</span>
      </p>
    </li>
  );
}
