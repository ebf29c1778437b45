import { Layers } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { Switches } from './Toolbar';
import { useEscape } from './use-escape';

/** The layers that are seldom wanted. `labels` names them. */
export function LayerMenu({ labels, shown, onShow }: Switches & { labels: Record<string, string> }) {
  const menu = useRef<HTMLDetailsElement>(null);
  useEscape(() => menu.current?.removeAttribute('open'));
  useEffect(() => {
    const closeFromOutside = ({ target }: Event) =>
      menu.current?.contains(target as Node) || menu.current?.removeAttribute('open');
    addEventListener('pointerdown', closeFromOutside);
    return () => removeEventListener('pointerdown', closeFromOutside);
  }, []);
  if (Object.keys(labels).length === 0) return null;
  return (
    <details className="layer-menu" ref={menu}>
      <summary>
        <Layers size={14} aria-hidden />
        Layers
      </summary>
      <div>
        {Object.entries(labels).map(([layer, label]) => (
          <label key={layer} className="tick">
            <input
              type="checkbox"
              checked={shown[layer] === true}
              onChange={() => onShow({ [layer]: !shown[layer] })}
            />
            {label}
          </label>
        ))}
      </div>
    </details>
  );
}
