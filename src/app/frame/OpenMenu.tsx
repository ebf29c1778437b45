import { FolderOpen } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { IconButton } from '../../views/IconButton';
import { attempt } from '../notices';
import { openFiles } from '../open-files';
import { listExamples, type Example } from '../project/examples';
import { readProject } from '../project/format';
import { loadRecent, type RecentProject } from '../project/storage';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { openPreset, openProject } from '../workspace/projects';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });

/** Examples, lessons, recent work and the file picker. */
export function OpenMenu() {
  const workspace = useWorkspace();
  const { lessons, spec } = workspace.bench;
  const replacements = useWorkspaceState((state) => state.undo);
  const picker = useRef<HTMLInputElement>(null);
  const [examples, setExamples] = useState<Example[]>([]);
  const [recent, setRecent] = useState<RecentProject[]>([]);
  useEffect(
    () => attempt(listExamples(spec.command).then(setExamples), 'The examples cannot be listed.'),
    [spec],
  );
  useEffect(() => void loadRecent(spec.command).then(setRecent), [spec, replacements]);

  const groups = {
    Examples: examples.map((example) => ({ name: example.name, open: () => openPreset(workspace, example) })),
    Lessons: lessons.map((lesson) => ({ name: lesson.name, open: () => openPreset(workspace, lesson) })),
    Recent: recent.map(({ project, savedAt }) => ({
      name: `${project.name} (${WHEN.format(savedAt)})`,
      open: async () => openProject(workspace, readProject(project)),
    })),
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
      <IconButton label="Open" Icon={FolderOpen} worded onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        aria-label="Files to open"
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </div>
  );
}
