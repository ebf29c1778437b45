import { X } from 'lucide-react';
import { IconButton } from '../../views/IconButton';
import { useNavigation } from '../navigation';
import { useWorkspace, useWorkspaceState } from '../workspace/context';

/** What the author of a link says about it. */
export function Note() {
  const workspace = useWorkspace();
  const { note, hide } = useWorkspaceState((state) => state.work);
  const { embedded, Guide } = useNavigation();
  const canUnhide = !embedded && !Guide && hide.length > 0;
  if (!note && !canUnhide) return null;
  return (
    <div className="callout note">
      <p>{note || 'The author of this link hid some controls.'}</p>
      {canUnhide ? (
        <button type="button" onClick={() => workspace.change({ hide: [] })}>
          Show all controls
        </button>
      ) : (
        <IconButton
          label="Remove the note"
          Icon={X}
          onClick={() => (workspace.checkpoint(), workspace.change({ note: '' }))}
        />
      )}
    </div>
  );
}
