import { X } from 'lucide-react';
import { IconButton } from '../../views/IconButton';
import { dismiss, useNotices } from '../notices';

export function Notices() {
  const { notices } = useNotices();
  return (
    <div className="notices" role="alert">
      {notices.map((notice) => (
        <div key={notice} className="callout warning">
          <span>{notice}</span>
          <IconButton label="Dismiss" Icon={X} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
