import { FilePlus } from 'lucide-react';
import { useState, type SubmitEvent } from 'react';
import { baseName } from '../../formats/source';
import { quote } from '../../formats/wording';
import { IconButton } from '../../views/IconButton';
import { useWorkspace } from '../workspace/context';

import './new-file.css';

/** Asks for a name, and opens an empty file of that name in the editor. */
export function NewFile() {
  const workspace = useWorkspace();
  const [asked, setAsked] = useState<{ name: string; fault?: string }>();
  if (!asked)
    return <IconButton label="New file" Icon={FilePlus} worded onClick={() => setAsked({ name: '' })} />;

  const create = (event: SubmitEvent) => {
    event.preventDefault();
    const name = asked.name.trim();
    if (!/^[^/\\]+$/.test(name)) return setAsked({ name, fault: 'A file needs a name, without a slash.' });
    if (workspace.state.work.files.some((file) => baseName(file.name) === name))
      return setAsked({ name, fault: `${quote(name)} is already open. Choose another name.` });
    workspace.checkpoint();
    workspace.putFile({ name, text: '' });
    workspace.set({ reveal: { file: name } });
    setAsked(undefined);
  };
  return (
    <form className="new-file" onSubmit={create}>
      <input
        type="text"
        aria-label="Name of the new file"
        placeholder="Name, with its ending"
        spellCheck={false}
        // oxlint-disable-next-line jsx-a11y/no-autofocus -- It takes the place of the button that had the focus.
        autoFocus
        value={asked.name}
        onChange={({ target }) => setAsked({ name: target.value })}
        onKeyDown={({ key }) => key === 'Escape' && setAsked(undefined)}
      />
      <button type="submit">Create</button>
      <button type="button" onClick={() => setAsked(undefined)}>
        Cancel
      </button>
      {asked.fault && <p role="alert">{asked.fault}</p>}
    </form>
  );
}
