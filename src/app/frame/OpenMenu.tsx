import { FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import { FilePicker } from '../../views/FilePicker';
import { lessonRoute, listLessons, type LessonEntry } from '../lesson/catalogue';
import { useNavigation } from '../navigation';
import { attempt } from '../notices';
import { openFiles } from '../open-files';
import { listExamples, type Example } from '../project/examples';
import { loadEntry, refreshShelf, savedWhen, useShelf } from '../project/shelf';
import { useWorkspace } from '../workspace/context';
import { openPreset, openProject } from '../workspace/projects';

/** Examples, lessons, saved and recent work and the file picker. */
export function OpenMenu() {
  const workspace = useWorkspace();
  const { spec } = workspace.bench;
  const { entries: shelved } = useShelf();
  const embedded = useNavigation((navigation) => navigation.embedded);
  const [examples, setExamples] = useState<Example[]>([]);
  useEffect(
    () => attempt(listExamples(spec.command).then(setExamples), 'The examples cannot be listed.'),
    [spec],
  );
  const [lessons, setLessons] = useState<LessonEntry[]>([]);
  // A lesson has a route of its own, which an embedded page must not take.
  useEffect(() => {
    if (!embedded) attempt(listLessons().then(setLessons), 'The lessons cannot be listed.');
  }, [embedded]);
  useEffect(() => void (embedded || refreshShelf()), [embedded]);

  const kept = (named: boolean) =>
    shelved
      .filter((entry) => entry.bench === spec.command && entry.named === named)
      .map((entry) => ({
        name: `${entry.name} (${savedWhen(entry)})`,
        open: async () => openProject(workspace, await loadEntry(entry)),
      }));
  const groups = {
    Examples: examples.map((example) => ({ name: example.name, open: () => openPreset(workspace, example) })),
    Lessons: lessons
      .filter(({ benches }) => benches[0] === spec.command)
      .map(({ id, title, chapter }) => ({
        name: chapter ? `${chapter}. ${title}` : title,
        open: async () => location.assign(lessonRoute(id)),
      })),
    Saved: kept(true),
    Recent: kept(false),
  };

  function choose(value: string): void {
    const [group, index] = value.split(':');
    attempt(groups[group as keyof typeof groups][Number(index)].open(), 'It could not be opened.');
  }

  return (
    <div className="open-menu">
      <select aria-label="Examples and lessons" value="" onChange={({ target }) => choose(target.value)}>
        <option value="" disabled>
          Examples and lessons
        </option>
        {Object.entries(groups).map(
          ([group, entries]) =>
            entries.length > 0 && (
              <optgroup key={group} label={group}>
                {entries.map(({ name }, index) => (
                  <option key={index} value={`${group}:${index}`}>
                    {name}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
      <FilePicker label="Open" inputLabel="Files to open" Icon={FolderOpen} onPick={openFiles} />
    </div>
  );
}
