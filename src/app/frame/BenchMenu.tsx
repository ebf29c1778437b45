import { Menu } from 'lucide-react';
import { useState } from 'react';
import { Dialog } from '../../views/Dialog';
import { IconButton } from '../../views/IconButton';
import { useWorkspaceState } from '../workspace/context';
import { useDestinations, type Destination } from './destinations';
import { ThemeButton } from './ThemeButton';
import './rail.css';

/** The rail of a narrow window. In a wide one it does not show. */
export function BenchMenu() {
  const [open, setOpen] = useState(false);
  const { pages, groups } = useDestinations();
  if (useWorkspaceState(({ work }) => work.hide.includes('navigation'))) return null;
  const close = () => setOpen(false);
  const link = ({ id, title, line, Icon, href, current }: Destination) => (
    <a
      key={href}
      href={href}
      aria-current={current}
      aria-label={title}
      aria-describedby={`about-${id}`}
      onClick={close}
    >
      <Icon size={20} aria-hidden />
      <b>{title}</b>
      <span id={`about-${id}`}>{line}</span>
    </a>
  );
  return (
    <div className="bench-menu">
      <IconButton label="Benches" Icon={Menu} aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Kiln" onClose={close}>
          <div>{pages.map(link)}</div>
          <nav aria-label="Benches">
            {groups.map(([heading, benches]) => (
              <div key={heading}>
                <h3>{heading}</h3>
                {benches.map(link)}
              </div>
            ))}
          </nav>
          <ThemeButton worded />
        </Dialog>
      )}
    </div>
  );
}
