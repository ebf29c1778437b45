import { Moon, Sun } from 'lucide-react';
import { IconButton } from '../../views/IconButton';
import { setTheme, useTheme } from '../../views/theme';
import { useNavigation } from '../navigation';
import { useWorkspace } from '../workspace/context';
import './rail.css';

export function Rail() {
  const benches = useNavigation((navigation) => navigation.benches);
  const current = useWorkspace().bench.spec.command;
  const other = useTheme().theme === 'dark' ? 'light' : 'dark';
  return (
    <nav className="rail" aria-label="Benches">
      <span className="brand">
        <img src="icon.svg" alt="" width={22} height={22} />
        Kiln
      </span>
      {benches.map(({ id, title, Icon }) => (
        <a key={id} href={`#/${id}`} aria-current={id === current ? 'page' : undefined}>
          <Icon size={18} aria-hidden />
          {title}
        </a>
      ))}
      <IconButton
        label={`Use the ${other} theme`}
        Icon={other === 'dark' ? Moon : Sun}
        onClick={() => setTheme(other)}
      />
    </nav>
  );
}
