import { Download, Save, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Dialog } from '../../views/Dialog';
import { IconButton } from '../../views/IconButton';
import { downloadProject } from '../download';
import { benchEntry, openAnywhere } from '../navigation';
import { attempt, leaveNotices } from '../notices';
import {
  deleteEntry,
  loadEntry,
  refreshShelf,
  savedWhen,
  saveNamed,
  useShelf,
  type Entry,
} from '../project/shelf';
import { askToPersist, isPersistent } from '../project/storage';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { lastResult, projectOf, tooLargeToStore } from '../workspace/projects';

export default function ProjectsDialog({ onClose }: { onClose: () => void }) {
  const workspace = useWorkspace();
  const [name, setName] = useState(useWorkspaceState((state) => state.work.name));
  const [status, setStatus] = useState('');
  const [atRisk, setAtRisk] = useState(false);
  const { entries } = useShelf();
  useEffect(() => void refreshShelf(), []);
  const title = name.trim();
  const { result } = lastResult(workspace.state);

  function namedProject() {
    workspace.change({ name: title });
    return projectOf(workspace);
  }

  async function save(): Promise<void> {
    const saved = await saveNamed(namedProject());
    setStatus(
      saved ? `“${title}” is saved.` : 'The browser’s storage is full or blocked. Download it instead.',
    );
    setAtRisk(saved && !(await isPersistent()));
    // A browser may ask the user, who may never answer.
    if (saved && (await askToPersist())) setAtRisk(false);
  }

  return (
    <Dialog title="Projects" onClose={onClose}>
      <form
        className="row copy"
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        <label>
          <span>Name</span>
          <input type="text" data-first value={name} onChange={({ target }) => setName(target.value)} />
        </label>
        <IconButton label="Save" Icon={Save} worded type="submit" disabled={!title} />
        <IconButton
          label="Download"
          Icon={Download}
          worded
          disabled={!title}
          onClick={() => downloadProject(namedProject())}
        />
      </form>
      <output className="help">
        {status || 'A project holds the files, options and result. Save keeps it in this browser.'}
        {result &&
          tooLargeToStore(result) &&
          ' This result is too large to keep, so it runs again on opening.'}
      </output>
      {atRisk && (
        <div className="callout warning">
          <span>
            This browser has not agreed to keep it for good. It may evict saved work when its disk runs low,
            and Safari does after seven days without a visit.
          </span>
          <button type="button" onClick={() => downloadProject(projectOf(workspace))}>
            Keep it as a file
          </button>
        </div>
      )}
      <EntryList title="Saved" entries={entries.filter(({ named }) => named)} onOpen={onClose} />
      <EntryList title="Recent" entries={entries.filter(({ named }) => !named)} onOpen={onClose} />
    </Dialog>
  );
}

function EntryList({ title, entries, onOpen }: { title: string; entries: Entry[]; onOpen: () => void }) {
  if (entries.length === 0) return null;
  function open(entry: Entry): void {
    onOpen();
    leaveNotices();
    attempt(loadEntry(entry).then(openAnywhere), 'It could not be opened.');
  }
  return (
    <section>
      <h3>{title}</h3>
      <ul className="shelf" aria-label={title}>
        {entries.map((entry) => (
          <li key={entry.id}>
            <button type="button" title="Open" onClick={() => open(entry)}>
              <span>{entry.name}</span>
              <span className="help">
                {benchEntry(entry.bench)?.title} · {savedWhen(entry)}
              </span>
            </button>
            <IconButton
              label={`Download ${entry.name}`}
              Icon={Download}
              onClick={() => attempt(loadEntry(entry).then(downloadProject), 'It could not be downloaded.')}
            />
            <IconButton
              label={`Delete ${entry.name}`}
              Icon={Trash2}
              onClick={() => void deleteEntry(entry)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
