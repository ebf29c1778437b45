import { ArrowRight, FolderOpen, GraduationCap, Presentation, type LucideIcon } from 'lucide-react';
import { Suspense, type ReactNode } from 'react';
import { Guard } from '../frame/Guard';
import { lessonRoute, type LessonEntry } from '../lesson/catalogue';
import { useNavigation } from '../navigation';
import { isBegun, nextChapter } from './course-progress';
import { PickFiles } from './PickFiles';

/** The first bench lends its showpiece, and takes a design that starts from nothing. */
export function Hero({ chapters }: { chapters: LessonEntry[] }) {
  const [{ id, Showpiece }] = useNavigation().benches;
  const next = nextChapter(chapters);
  return (
    <div className="hero">
      <h1>Kiln runs the algorithms that design chips, live in your browser.</h1>
      <div className="show">
        <Guard resetKey={id}>
          <Suspense>{Showpiece && <Showpiece />}</Suspense>
        </Guard>
      </div>
      <ul className="ways">
        <Way Icon={GraduationCap} way={<a href={next ? lessonRoute(next.id) : '#/learn'}>Learn</a>}>
          {next && chapters.some(isBegun)
            ? `Go on with chapter ${next.chapter}: ${next.title}.`
            : 'A hands-on course in floorplanning, from the very start.'}
        </Way>
        <Way Icon={Presentation} way={<a href="#/teach">Teach</a>}>
          Race algorithms, write lessons and mark a class.
        </Way>
        <Way Icon={FolderOpen} way={<PickFiles inputLabel="Files to open">Open your files</PickFiles>}>
          Drop them anywhere, or <a href={`#/${id}?new`}>start from nothing</a>.
        </Way>
      </ul>
    </div>
  );
}

function Way({ Icon, way, children }: { Icon: LucideIcon; way: ReactNode; children: ReactNode }) {
  return (
    <li className="card">
      <Icon size={24} strokeWidth={1.75} aria-hidden />
      <div>
        <b>{way}</b>
        <p>{children}</p>
      </div>
      <ArrowRight size={18} aria-hidden />
    </li>
  );
}
