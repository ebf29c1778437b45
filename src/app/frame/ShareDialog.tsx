import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Dialog } from '../../views/Dialog';
import { IconButton } from '../../views/IconButton';
import { downloadProject } from '../download';
import { attempt } from '../notices';
import type { PARTS } from '../project/format';
import { linkHash } from '../project/link';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { projectOf } from '../workspace/projects';
import { LinkFields } from './LinkFields';

const PART_LABELS: Record<(typeof PARTS)[number], string> = {
  navigation: 'Benches, examples and modes',
  inputs: 'Options and files',
  plots: 'Plots',
  results: 'Results panel',
};

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const workspace = useWorkspace();
  const work = useWorkspaceState((state) => state.work);
  // What is hidden from the readers of the link stays in view for its author.
  const [hide, setHide] = useState(work.hide);
  const [link, setLink] = useState('');

  useEffect(() => {
    let current = true;
    const made = linkHash({ ...projectOf(workspace), hide });
    attempt(
      made.then((hash) => current && setLink(new URL(hash, location.href).href)),
      'The link could not be made.',
    );
    return () => void (current = false);
  }, [workspace, work, hide]);

  const tickBox = (id: string, label: string) => (
    <label key={id} className="tick">
      <input
        type="checkbox"
        checked={hide.includes(id)}
        onChange={({ target }) =>
          setHide(target.checked ? [...hide, id] : hide.filter((other) => other !== id))
        }
      />
      {label}
    </label>
  );
  const save = () => downloadProject({ ...projectOf(workspace), hide });

  return (
    <Dialog title="Share" onClose={onClose}>
      <label className="stacked">
        Title
        <input
          type="text"
          value={work.name}
          onChange={({ target }) => workspace.change({ name: target.value })}
        />
      </label>
      <label className="stacked">
        Note, shown with the picture
        <textarea
          rows={3}
          value={work.note}
          onChange={({ target }) => workspace.change({ note: target.value })}
        />
      </label>
      <fieldset className="ticks">
        <legend>Hide from those who open it</legend>
        {Object.entries(PART_LABELS).map(([id, label]) => tickBox(id, label))}
      </fieldset>
      <details>
        <summary>Hide single options</summary>
        <div className="ticks">{workspace.fields.map(({ name, label }) => tickBox(name, label))}</div>
      </details>
      <LinkFields link={link} instead="the project file" />
      <div className="row">
        <IconButton label="Project file" Icon={Download} worded onClick={save} />
        <span className="help">Holds the files, options and result. Drop it on Kiln to open it.</span>
      </div>
    </Dialog>
  );
}
