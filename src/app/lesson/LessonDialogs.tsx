import { Download } from 'lucide-react';
import { wholeLessonText } from '../../formats/lesson/write-lesson';
import { baseName } from '../../formats/source';
import { Dialog } from '../../views/Dialog';
import { IconButton } from '../../views/IconButton';
import { download } from '../download';
import { LinkFields } from '../frame/LinkFields';
import { usePlayer } from './context';
import { Phrase } from './Prose';

export function Glossary({ onClose }: { onClose: () => void }) {
  const terms = Object.entries(usePlayer().player.loaded.terms);
  return (
    <Dialog title="Glossary" onClose={onClose}>
      <dl className="glossary prose">
        {terms
          .toSorted(([a], [b]) => a.localeCompare(b))
          .map(([term, meaning]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>
                <Phrase text={meaning} />
              </dd>
            </div>
          ))}
      </dl>
    </Dialog>
  );
}

export function ShareLesson({ onClose }: { onClose: () => void }) {
  const { route, sources } = usePlayer().player.loaded;
  return (
    <Dialog title="Share this lesson" onClose={onClose}>
      <LinkFields link={new URL(route(), location.href).href} instead="the lesson file" />
      <div className="row">
        <IconButton
          label="Lesson file"
          Icon={Download}
          worded
          onClick={() => download(baseName(sources[0].name), wholeLessonText(sources))}
        />
        <span className="help">
          Holds the lesson and its data. Change it in any text editor, and drop it on Kiln to try it.
        </span>
      </div>
    </Dialog>
  );
}
