import { X } from 'lucide-react';
import { IconButton } from '../../views/IconButton';
import { dismiss, useNotices } from '../notices';

export function Notices() {
  const { notices } = useNotices();
  return (
    <div className="notices" role="alert">
      {notices.map(({ message, action }) => (
        <div key={message} className="callout warning">
          <span>{message}</span>
          {action && (
            <button type="button" onClick={action.run}>
              {action.label}
            </button>
          )}
          <IconButton label="Dismiss" Icon={X} onClick={() => dismiss(message)} />
        </div>
      ))}
    </div>
  );
}
