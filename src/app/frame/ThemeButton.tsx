import { Moon, Sun } from 'lucide-react';
import { IconButton } from '../../views/IconButton';
import { setTheme, useTheme } from '../../views/theme';

export function ThemeButton({ worded }: { worded?: boolean }) {
  const other = useTheme().theme === 'dark' ? 'light' : 'dark';
  return (
    <IconButton
      label={`Use the ${other} theme`}
      Icon={other === 'dark' ? Moon : Sun}
      worded={worded}
      onClick={() => setTheme(other)}
    />
  );
}
