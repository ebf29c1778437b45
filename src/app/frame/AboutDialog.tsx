import { Dialog } from '../../views/Dialog';
import { SHORTCUTS } from '../shortcuts';
import { useWorkspace } from '../workspace/context';

export function AboutDialog({ onClose }: { onClose: () => void }) {
  const { paper, paragraphs } = useWorkspace().bench.about;
  return (
    <Dialog title="About this method" onClose={onClose}>
      {paragraphs.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <p className="help">{paper}</p>
      <h3>Keys</h3>
      <dl className="keys">
        {SHORTCUTS.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
